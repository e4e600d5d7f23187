Feature: One kind of credential in place of another
  A server often keeps all its codes and tokens in one table, or signs them with one key. Each is good for one thing.

  Rule: A grant takes only its own kind of credential
    Each kind is guarded in its own way, and none of that applies where it passes for another.

    @TOK-600 @extensions @must @rfc6749-4.1.3 @ownUser
    Scenario: A device's code does not pass for a code
      Given an app has both the code grant and the device grant
      And an app is ready to exchange a code
      When the app sends the request with the code of a waiting device as its "code"
      Then the request is refused

    @REF-045 @core @must @rfc6749-6 @ownUser
    Scenario Outline: No other token passes for a refresh token
      Given a confidential app is ready to use a refresh token
      When the app sends the request with <case> as its "refresh_token"
      Then the request is refused

      Examples:
        | id       | case               |
        | REF-045a | an ID token        |
        | REF-045b | a token of its own |

    @DEV-200 @extensions @must @rfc8628-3.4 @ownUser
    Scenario: The code on the screen does not pass for the device's code
      Given an app on a device has been approved by a user
      When the app sends the request with the code that the user typed as its "device_code"
      Then the request is refused

    @DEV-205 @extensions @must @rfc8628-3.4 @ownUser
    Scenario: A code from a link does not pass for a device's code
      Given an app has both the code grant and the device grant
      And an app on a device is waiting for a user
      When the app sends the request with a code as its "device_code"
      Then the request is refused

    @EXC-100 @extensions @must @rfc8693-2.1 @ownUser
    Scenario Outline: Nothing else is exchanged as an access token
      Given an app is ready to exchange a user's access token
      When the app sends the request with <case> as its "subject_token"
      Then the request is refused

      Examples:
        | id       | case        |
        | EXC-100a | an ID token |
        | EXC-100b | a code      |

  Rule: Introspection vouches for access and refresh tokens alone
    An API that asks lets in whatever is called active, and codes and ID tokens pass through browsers.

    # RFC 7662 §2.1 leaves other kinds of token outside its scope.
    @INT-200 @core @should @houseRule
    Scenario Outline: What opens no API is not active
      Given an API is ready to ask about an active access token
      When the API asks about <case> in place of that token
      Then the token is not reported as active

      Examples:
        | id       | case        |
        | INT-200a | a code      |
        | INT-200b | an ID token |
