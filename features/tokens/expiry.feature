@core @expiryWait
Feature: Expiry
  Codes and tokens stop working when their time is up. These scenarios really wait for that.

  Rule: An access token ends with its lifetime
    The lifetime is the limit on the harm that a leaked token can do.

    @EXP-010 @must @rfc9068-4 @rfc6749-7 @rfc6750-5.2 @productionSafe
    Scenario Outline: An expired access token no longer works
      Given an app holds a short-lived access token <whose>
      When the access token's lifetime passes
      Then the token no longer works

      Examples:
        | id       | case           | whose      |
        | EXP-010a | a user's token | for a user |
        | EXP-010b | an app's own   | of its own |

    @EXP-012 @must @rfc6749-7
    Scenario Outline: An expired access token no longer works, whichever way it came
      Given <holder> holds a short-lived access token <origin>
      When the access token's lifetime passes
      Then the token no longer works

      @productionSafe
      Examples:
        | id       | case           | holder       | origin           |
        | EXP-012a | a public app's | a public app | from a code      |
        | EXP-012c | a device       | an app       | from a device    |
        | EXP-012d | an exchange    | an app       | from an exchange |

      Examples: Production is spared a further password
        | id       | case           | holder       | origin           |
        | EXP-012b | a password     | an app       | from a password  |

    @EXP-014 @must @rfc6749-7 @rfc9068-4 @productionSafe
    Scenario: No resource takes an expired access token
      Given an app holds short-lived access tokens for the resources
      When the app calls each resource after the tokens' lifetime
      Then each call is refused

    @EXP-020 @must @rfc6749-6 @ownUser @productionSafe
    Scenario: A refresh token outlives its access token
      Given an app holds a short-lived access token with a refresh token
      When the access token's lifetime passes
      Then the app can still refresh its access

  Rule: A code ends soon after it is issued
    An app exchanges it at once, so only a thief gains from a long life.

    @EXP-030 @must @rfc6749-4.1.2 @rfc6749-10.5 @productionSafe
    Scenario: An expired code is refused
      Given an app is ready to exchange a short-lived code
      When the app sends the request after the lifetime has passed
      Then the request is refused

    @EXP-035 @must @rfc6749-4.1.2 @productionSafe
    Scenario Outline: No kind of code works once it has expired
      Given <holder> is ready to exchange a short-lived code <origin>
      When the app sends the request after the lifetime has passed
      Then the request is refused

      Examples:
        | id       | case             | holder       | origin                   |
        | EXP-035a | a public app's   | a public app | from a code              |
        | EXP-035b | a pushed one     | an app       | from a pushed request    |
        | EXP-035c | one without PKCE | an app       | from a code without PKCE |

    @EXP-040 @must @rfc6749-5.2 @productionSafe
    Scenario: An expired code is reported as an invalid grant
      Given an app is ready to exchange a short-lived code
      When the app sends the request after the lifetime has passed
      Then the error is "invalid_grant"

  Rule: A refresh token that has a lifetime ends with it
    That is when the user is asked again whether the app should have access.

    @EXP-050 @must @rfc6749-6 @rfc9700-4.14.2 @productionSafe
    Scenario: An expired refresh token is refused
      Given an app is ready to use a short-lived refresh token
      When the app sends the request after the lifetime has passed
      Then the request is refused

    @EXP-055 @must @rfc6749-6
    Scenario Outline: No kind of refresh token works once it has expired
      Given <holder> is ready to use a short-lived refresh token <origin>
      When the app sends the request after the lifetime has passed
      Then the request is refused

      @productionSafe
      Examples:
        | id       | case               | holder       | origin          |
        | EXP-055a | a public app's     | a public app | from a code     |
        | EXP-055b | a replacement      | an app       | from a refresh  |

      Examples: Production is spared a further password
        | id       | case               | holder       | origin          |
        | EXP-055c | one for a password | an app       | from a password |

    @EXP-060 @must @rfc6749-5.2 @productionSafe
    Scenario: An expired refresh token is reported as an invalid grant
      Given an app is ready to use a short-lived refresh token
      When the app sends the request after the lifetime has passed
      Then the error is "invalid_grant"
