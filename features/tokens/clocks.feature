@ownUser @expiryWait
Feature: The times in a token, when time has passed
  Within one second, a time that is stored, one that is copied and one that is read from the clock all look alike.

  Rule: What happened once keeps its time
    An API goes by these times for how long it may keep an answer, and for how fresh a login is.

    # A server whose tokens last longer with each use tells the truth, so this only warns.
    @INT-220 @core @should @rfc7662-2.2
    Scenario: A token's times are the same at a later introspection
      Given introspection has told the times of an access token
      And 4 seconds have passed
      When the API asks about those times again
      Then the token's "iat" and "exp" have not moved

    # The section has no key word for it.
    @JAT-060 @extensions @should @rfc9068-2.2.1
    Scenario: A refresh does not move the time of the login in a JWT access token
      Given an app holds a refresh token, and a standard JWT that dates the user's login
      And 4 seconds have passed
      When the app refreshes, and reads the times of its new token
      Then the token's "auth_time" has not moved

  Rule: A new token has times of its own
    An app that is told a whole lifetime for a token with the old one's end uses it after it has expired.

    @TOK-237 @core @should @rfc6749-5.1
    Scenario: The token from a later refresh is dated from that refresh
      Given an app holds a refresh token, and knows the times of its access token
      And 4 seconds have passed
      When the app refreshes, and reads the times of its new token
      Then the new token has a later start, and ends when the app is told it does
