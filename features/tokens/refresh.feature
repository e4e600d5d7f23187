@core @ownUser
Feature: Refreshing tokens
  A refresh token keeps an app's access going without troubling the user, and serves nobody else.

  Rule: A refresh token brings a new access token
    Otherwise users must log in again each time a token expires.

    @REF-010 @must @rfc6749-6 @productionSafe
    Scenario Outline: An app refreshes its access
      Given <app> is ready to use a refresh token
      When the app sends the request
      Then the app gets an access token that works

      Examples:
        | id       | case               | app                |
        | REF-010a | a confidential app | a confidential app |
        | REF-010b | a public app       | a public app       |

    @REF-015 @must @rfc6749-6
    Scenario Outline: A refresh token from any grant brings a new access token
      Given an app is ready to use a refresh token <case>
      When the app sends the request
      Then the app gets an access token that works

      @productionSafe
      Examples:
        | id       | case            |
        | REF-015b | from a device   |

      Examples: Production is spared a further password
        | id       | case            |
        | REF-015a | from a password |

    @REF-017 @should @rfc6749-6 @rfc6749-3.3
    Scenario: An app may name the scopes that it was given
      Given an app holds a refresh token for two scopes
      When the app asks to refresh for the scopes that it was given, in the opposite order
      Then the request succeeds

    @REF-020 @must @rfc6749-6 @productionSafe
    Scenario: An app can refresh again, with the latest refresh token that it was given
      Given an app holds a refresh token for a user
      When the app refreshes its access once
      Then the refresh token still works

    @REF-022 @must @rfc6749-6
    Scenario: A repeated refresh that is answered leaves a refresh token that works
      Given a confidential app is ready to use a refresh token
      When the app sends the request, misses the answer, and sends it again
      Then the app is left with a refresh token that works, if it was answered

    @REF-025 @must @rfc6749-6
    Scenario Outline: A refresh changes neither the user nor the app
      Given an app holds a refresh token <case>
      And it is known whom its access token stands for
      When the app refreshes its access once
      Then the new access token stands for the same user and app

      @productionSafe
      Examples:
        | id       | case            |
        | REF-025a | from a code     |

      Examples: Production is spared a further password
        | id       | case            |
        | REF-025b | from a password |

    @REF-027 @should @houseRule
    Scenario Outline: A refused request does not use the refresh token up
      Given an app with a secret is ready to use a refresh token
      And a first try <case> has failed
      When the app sends the request
      Then the request succeeds

      Examples:
        | id       | case                 |
        | REF-027a | with a wrong secret  |
        | REF-027b | with a further scope |

  Rule: Only a real refresh token works, and only for its own app
    It lasts long, so it is the credential most worth stealing or forging.

    @REF-030 @must @rfc6749-6 @rfc6749-10.4
    Scenario Outline: Only the refresh token's own app can use it
      Given a confidential app is ready to use a refresh token
      When <other> sends the request
      Then the request is refused

      Examples:
        | id       | case         | other        |
        | REF-030a | another app  | another app  |
        | REF-030b | a public app | a public app |

    @REF-033 @must @rfc6749-6
    Scenario Outline: No kind of refresh token serves another app
      Given <holder> is ready to use a refresh token <origin>
      When <other> sends the request
      Then the request is refused

      Examples:
        | id       | case                                  | holder       | origin          | other        |
        | REF-033a | a public app's                        | a public app | from a code     | another app  |
        | REF-033b | a public app's, by another public app | a public app | from a code     | a public app |
        | REF-033c | one for a password                    | an app       | from a password | another app  |
        | REF-033d | a device's                            | an app       | from a device   | another app  |

    @REF-035 @must @rfc6749-6
    Scenario Outline: Nothing stands in for the credentials of a refresh token's app
      Given an app with a secret is ready to use a refresh token <origin>
      When <request>
      Then the request is refused

      Examples:
        | id       | case                             | origin         | request                                                        |
        | REF-035a | no app at all                    | from a code    | the request is sent in the name of no app                      |
        | REF-035b | another app's credentials        | from a code    | another app authenticates, but names the first app in the body |
        | REF-035c | the id alone, with a replacement | from a refresh | the app sends the request with its id but no credentials       |

    @REF-036 @must @rfc6749-6
    Scenario Outline: A refresh token from any grant needs its app's secret
      Given an app with a secret is ready to use a refresh token <case>
      When the app sends the request with its id but no credentials
      Then the request is refused

      Examples:
        | id       | case            |
        | REF-036a | from a password |
        | REF-036b | from a device   |

    @REF-037 @must @rfc6749-6
    Scenario: Another app's second try is refused like its first
      Given a confidential app is ready to use a refresh token
      And a first try by another app has failed
      When another app sends the request
      Then the request is refused

    @REF-040 @must @rfc6749-6 @rfc6749-10.4 @rfc9700-4.14.2
    Scenario Outline: Nothing else passes for a refresh token
      Given an app is ready to use a refresh token
      When the app sends the request with <flaw> "refresh_token"
      Then the request is refused

      Examples:
        | id       | case                     | flaw                   |
        | REF-040a | a tampered refresh token | a tampered             |
        | REF-040b | an access token          | an access token as its |
        | REF-040c | a code                   | a code as its          |

  Rule: An app can tell when its refresh token is no good
    On "invalid_grant" it asks the user to log in again. On any other answer it keeps trying.

    @REF-050 @must @rfc6749-5.2
    Scenario Outline: A refresh token that does not fit is reported as an invalid grant
      Given an app is ready to use a refresh token
      When <mistake>
      Then the error is "invalid_grant"

      Examples:
        | id       | case                        | mistake                                                   |
        | REF-050a | a tampered refresh token    | the app sends the request with a tampered "refresh_token" |
        | REF-050b | another app's refresh token | another app sends the request                             |

    @REF-060 @must @rfc6749-6 @rfc6749-5.2
    Scenario: Refreshing after the access token was revoked gets a clear answer
      Given an app is ready to use a refresh token
      When the app sends the request after revoking its access token
      Then the request succeeds or is refused
