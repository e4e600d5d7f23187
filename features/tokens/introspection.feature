@core
Feature: Asking whether a token is good
  An API that cannot read tokens itself asks the server, and acts on the answer.

  Rule: A live token is described truthfully
    The API decides whom to let in, and to what, from this answer alone.

    @INT-010 @must @rfc7662-2.2 @productionSafe
    Scenario: A live access token is active
      Given an API has been handed a live access token
      When the API asks about that token
      Then the token is reported as active

    @INT-020 @must @rfc7662-2.2 @productionSafe
    Scenario: The answer is JSON whose members have the standard types
      Given an API is ready to ask about an active access token
      When the API asks about that token
      Then the description is well formed

    @INT-030 @must @rfc7662-2.2 @productionSafe
    Scenario Outline: The description agrees with what the app was given
      Given an API is ready to ask about an active access token
      When the API asks about that token
      Then the description has the right "<member>"

      Examples:
        | id       | case       | member    |
        | INT-030a | the app    | client_id |
        | INT-030b | the scopes | scope     |
        | INT-030c | the expiry | exp       |

    @INT-035 @must @rfc7662-2.2
    Scenario Outline: A token from any grant is described truthfully
      Given an API is ready to ask about an active access token <case>
      When the API asks about that token
      Then the description has the right app, scopes and expiry

      @productionSafe
      Examples:
        | id       | case                     |
        | INT-035a | from its own credentials |
        | INT-035d | from a device            |
        | INT-035e | from an exchange         |

      @ownUser @productionSafe
      Examples:
        | id       | case                     |
        | INT-035b | from a refresh           |

      Examples: Production is spared a further password
        | id       | case            |
        | INT-035c | from a password |

    @INT-040 @must @rfc7662-2.1 @productionSafe
    Scenario Outline: A wrong hint does not hide a token
      Given an API is ready to ask about an active <case>
      When the API asks about that token with the hint "<hint>"
      Then the token is reported as active

      Examples:
        | id       | case          | hint          |
        | INT-040a | access token  | refresh_token |

      @ownUser
      Examples:
        | id       | case          | hint          |
        | INT-040b | refresh token | access_token  |

    @INT-045 @must @rfc7662-2.2 @expiryWait @ownUser @productionSafe
    Scenario: A refresh token stays active when its access token expires
      Given an API is ready to ask about an active refresh token whose access token is short-lived
      When the API asks about that refresh token after its access token's lifetime
      Then it is reported as active, if it still brings tokens

    @INT-047 @must @rfc7662-2.2 @expiryWait @ownUser
    Scenario: The token from a late refresh is active
      Given an API is ready to ask about an active short-lived token from a refresh
      And the access token's lifetime passes
      When the app refreshes its access, if it still can
      Then the new access token is reported as active

  Rule: A token that is no good is never active
    Otherwise every API that asks would let it in.

    @INT-050 @must @rfc7662-2.2 @rfc7662-4 @productionSafe
    Scenario Outline: A token that was never issued is not active
      Given an API is ready to ask about an active access token
      When the API asks about a <case> instead
      Then the token is not reported as active

      Examples:
        | id       | case           |
        | INT-050a | made-up token  |
        | INT-050b | tampered token |

    @INT-055 @must @rfc7662-4 @productionSafe
    Scenario Outline: A forged JWT is not active
      Given an API is ready to ask about an active JWT
      When the API asks about that JWT <case>
      Then the token is not reported as active

      Examples:
        | id       | case                   |
        | INT-055a | with no signature      |
        | INT-055b | under a stranger's key |

    @INT-060 @must @rfc7662-4 @ownUser @productionSafe
    Scenario Outline: A revoked token is not active
      Given an API is ready to ask about an active <case>
      When the API asks about that token after it was revoked
      Then the token is not reported as active

      Examples:
        | id       | case          |
        | INT-060a | access token  |
        | INT-060b | refresh token |

    @INT-062 @must @rfc7662-4 @ownUser @productionSafe
    Scenario Outline: A revoked token is not active whatever the hint
      Given an API is ready to ask about an active <case>
      When the API asks about that token with the hint "<hint>" after it was revoked
      Then the token is not reported as active

      Examples:
        | id       | case          | hint          |
        | INT-062a | access token  | refresh_token |
        | INT-062b | refresh token | access_token  |

    @INT-064 @must @rfc7662-4 @ownUser @productionSafe
    Scenario Outline: A revoked token from any grant is not active
      Given an API is ready to ask about an active access token <case>
      When the API asks about that token after it was revoked
      Then the token is not reported as active

      Examples:
        | id       | case           |
        | INT-064b | from a refresh |

      @serial
      Examples: A server may hand this one token to all who ask as the app
        | id       | case                     |
        | INT-064a | from its own credentials |

    @INT-066 @must @rfc7662-4 @ownUser
    Scenario: A refresh token that has been replaced is not active
      Given an API is ready to ask about an active refresh token
      When the API asks about that refresh token after it was used
      Then it is not reported as active, if it brings no more tokens

    @INT-070 @must @rfc7662-4 @expiryWait @productionSafe
    Scenario: An expired token is not active
      Given an API is ready to ask about an active short-lived token
      When the API asks about that token after its lifetime
      Then the token is not reported as active

    @INT-072 @must @rfc7662-4 @expiryWait @productionSafe
    Scenario Outline: An expired token from any grant is not active
      Given an API is ready to ask about an active short-lived token <case>
      When the API asks about that token after its lifetime
      Then the token is not reported as active

      Examples:
        | id       | case                     |
        | INT-072a | from its own credentials |
        | INT-072b | from a refresh           |

    @INT-074 @must @rfc7662-4 @expiryWait @productionSafe
    Scenario: An expired refresh token is not active
      Given an API is ready to ask about an active refresh token that is short-lived
      When the API asks about that refresh token after its lifetime
      Then the token is not reported as active

  Rule: "Not active" is an answer, and the whole answer
    An error looks like an outage to the API, and details tell a thief what they hold.

    @INT-080 @must @rfc7662-2.2 @rfc7662-2.3 @productionSafe
    Scenario: Asking about a bad token is no error
      Given an API is ready to ask about an active access token
      When the API asks about a made-up token instead
      Then the request succeeds with status 200

    @INT-090 @should @rfc7662-2.2 @rfc7662-4 @ownUser @productionSafe
    Scenario: Nothing more is told about a revoked token
      Given an API is ready to ask about an active access token
      When the API asks about that token after it was revoked
      Then the answer says that it is not active, and nothing else

  Rule: Only known callers may ask
    Otherwise anyone could try out stolen or guessed tokens.

    @INT-100 @must @rfc7662-2.1 @rfc7662-4
    Scenario Outline: A caller without credentials learns nothing
      Given an API with a secret is ready to ask about an active access token
      When <request>
      Then the token is not reported as active

      Examples:
        | id       | case           | request                                                  |
        | INT-100a | no caller      | the request is sent in the name of no app                |
        | INT-100b | a wrong secret | the app sends the request with a wrong secret            |
        | INT-100c | an id alone    | the app sends the request with its id but no credentials |

    @INT-102 @must @rfc7662-2.1 @rfc7662-4 @productionSafe
    Scenario: A public app's id is no credential
      Given an API is ready to ask about an active access token
      When a public app asks about that token instead
      Then the token is not reported as active

    @INT-104 @must @rfc7662-2.1 @rfc7662-4
    Scenario: A caller without credentials learns nothing of a refresh token
      Given an API with a secret is ready to ask about an active refresh token
      When the app sends the request with its id but no credentials
      Then the token is not reported as active

    @INT-106 @should @rfc7662-4 @productionSafe
    Scenario: An app that is no API learns nothing of another app's token
      Given an API is ready to ask about an active access token
      When an app that is no API asks about that token instead
      Then the token is not reported as active

    @INT-110 @must @rfc7662-2.3
    Scenario: A wrong secret gets status 401
      Given an API with a secret is ready to ask about an active access token
      When the app sends the request with a wrong secret
      Then the refusal has status 401
