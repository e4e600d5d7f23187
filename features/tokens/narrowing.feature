@extensions @ownUser
Feature: Exchanging a token for a narrower one
  A service passes on less access than it holds, and goes on with its own work.

  Rule: The old tokens keep their scopes
    A server that keeps one list of scopes for each user and app overwrites it.

    # The section says that an exchange leaves its input as valid as it was, and has no key word for it.
    @EXC-140 @should @rfc8693-2.1
    Scenario Outline: An exchange for one scope takes none from the old grant
      Given an app that may exchange tokens holds <tokens> for two scopes
      When the app exchanges its access token for one of those scopes
      Then <case> has the same scopes as before

      Examples:
        | id       | case                            | tokens          |
        | EXC-140a | the token that was exchanged    | an access token |
        | EXC-140b | the token from the next refresh | a refresh token |

  Rule: What was left out stays out
    Whoever is handed the narrower tokens could otherwise refresh their way back to the wider ones.

    # RFC 6749 §6 limits a refresh to what the user granted, which is more than the exchange asked for.
    @EXC-145 @should @houseRule
    Scenario Outline: A refresh token from an exchange is as narrow as the exchange
      Given an app that may exchange tokens holds a refresh token for two scopes
      And the app has exchanged its access token for a refresh token with one of those scopes
      When the app refreshes with that one, naming <case>
      Then it gets no token with the scope that was left out

      Examples:
        | id       | case        |
        | EXC-145a | no scope    |
        | EXC-145b | both scopes |
