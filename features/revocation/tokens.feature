@core @ownUser
Feature: Revoking tokens
  When someone signs out or disconnects an app, the access that they gave it ends.

  Rule: Only the app that holds a token can revoke it
    Otherwise any app that glimpses a token could sign people out of its rivals.

    @REV-010 @must @rfc7009-2.1 @productionSafe
    Scenario: One app cannot revoke another app's token
      Given an app holds an access token for a user
      When another app asks to revoke that token
      Then the token still works

    @REV-015 @must @rfc7009-2.1 @productionSafe
    Scenario: One app cannot revoke another app's refresh token
      Given an app holds a refresh token for a user
      When another app asks to revoke that refresh token
      Then the refresh token still works

    @REV-020 @must @rfc7009-2.1 @productionSafe
    Scenario: A public app cannot revoke a confidential app's token
      Given a confidential app holds an access token
      When a public app asks to revoke that token
      Then the token still works

    @REV-021 @must @rfc7009-2.1 @productionSafe
    Scenario Outline: No kind of access token can be revoked by another app
      Given <holder> holds an access token <origin>
      When <other> asks to revoke that token
      Then the token still works

      Examples:
        | id       | case                                  | holder       | origin                   | other        |
        | REV-021a | a public app's                        | a public app | from a code              | another app  |
        | REV-021b | a public app's, by another public app | a public app | from a code              | a public app |
        | REV-021c | an app's own                          | an app       | from its own credentials | another app  |
        | REV-021d | a refreshed one                       | an app       | from a refresh           | another app  |
        | REV-021e | a device's                            | an app       | from a device            | another app  |

    @REV-022 @must @rfc7009-2.1
    Scenario Outline: No kind of refresh token can be revoked by another app
      Given <holder> holds a refresh token <origin>
      When <other> asks to revoke that refresh token
      Then the refresh token still works

      @productionSafe
      Examples:
        | id       | case                                  | holder             | origin          | other        |
        | REV-022a | a public app's                        | a public app       | from a code     | another app  |
        | REV-022b | a public app's, by another public app | a public app       | from a code     | a public app |
        | REV-022c | a confidential app's, by a public app | a confidential app | from a code     | a public app |

      Examples: Production is spared a further password
        | id       | case                                  | holder             | origin          | other        |
        | REV-022d | one for a password                    | an app             | from a password | another app  |

    @REV-023 @must @rfc7009-2.1 @productionSafe
    Scenario Outline: Another app cannot revoke a token by asking differently
      Given a confidential app holds a refresh token for a user
      When another app asks to revoke that <token> <manner>
      Then the <token> still works

      Examples:
        | id       | case                                | token         | manner                    |
        | REV-023a | an access token with no hint        | token         | with no hint              |
        | REV-023b | an access token with the wrong hint | token         | with the wrong hint       |
        | REV-023c | a refresh token with no hint        | refresh token | with no hint              |
        | REV-023d | a refresh token with the wrong hint | refresh token | with the wrong hint       |
        | REV-023e | with the holder's id in the body    | token         | in the name of its holder |

    @REV-025 @must @rfc7009-2.1
    Scenario Outline: Revoking takes the app's credentials
      Given an app with a secret is ready to revoke its access token
      When <request>
      Then the token still works
      And the request is refused

      Examples:
        | id       | case           | request                                                  |
        | REV-025a | a wrong secret | the app sends the request with a wrong secret            |
        | REV-025b | the id alone   | the app sends the request with its id but no credentials |
        | REV-025c | no app at all  | the request is sent in the name of no app                |

    @REV-026 @must @rfc7009-2.1
    Scenario Outline: Revoking a refresh token takes the app's credentials
      Given an app with a secret is ready to revoke its refresh token
      When <request>
      Then the refresh token still works

      Examples:
        | id       | case           | request                                                  |
        | REV-026a | a wrong secret | the app sends the request with a wrong secret            |
        | REV-026b | the id alone   | the app sends the request with its id but no credentials |
        | REV-026c | no app at all  | the request is sent in the name of no app                |

  Rule: A revoked token stops working
    An answer of "done" is worth nothing if the token lives on.

    @REV-030 @must @rfc7009-2.1 @productionSafe
    Scenario Outline: A revoked access token no longer works
      Given <holder>
      When the app revokes that token
      Then the token no longer works

      Examples:
        | id       | case           | holder                                              |
        | REV-030a | a user's token | a confidential app holds an access token for a user |

      @serial
      Examples: A server may hand this one token to all who ask as the app
        | id       | case             | holder                                  |
        | REV-030b | an app's own one | an app holds an access token of its own |

    @REV-031 @must @rfc7009-2.1
    Scenario Outline: A revoked access token no longer works, whichever way it came
      Given <holder> holds an access token <origin>
      When the app revokes that token
      Then the token no longer works

      @productionSafe
      Examples:
        | id       | case               | holder       | origin                  |
        | REV-031a | a public app's     | a public app | from a code             |
        | REV-031c | a device           | an app       | from a device           |
        | REV-031d | an exchange        | an app       | from an exchange        |
        | REV-031e | the implicit grant | an app       | from the implicit grant |

      Examples: Production is spared a further password
        | id       | case               | holder       | origin                  |
        | REV-031b | a password         | an app       | from a password         |

    @REV-035 @should @rfc7009-2 @productionSafe
    Scenario: Access tokens can be revoked
      Given an app is ready to revoke its access token
      When the app sends the request
      Then the server does not call that type of token unsupported

    @REV-040 @must @rfc7009-2 @rfc7009-2.1 @productionSafe
    Scenario: A revoked refresh token no longer works
      Given an app holds a refresh token for a user
      When the app revokes that refresh token
      Then the refresh token no longer works

    @REV-045 @must @rfc7009-2.1 @rfc7009-5 @productionSafe
    Scenario: A public app revokes its own refresh token
      Given a public app holds a refresh token for a user
      When the app revokes that refresh token
      Then the refresh token no longer works

    @REV-046 @must @rfc7009-2.1
    Scenario Outline: A revoked refresh token no longer works, whichever way it came
      Given an app holds a refresh token <case>
      When the app revokes that refresh token
      Then the refresh token no longer works

      @productionSafe
      Examples:
        | id       | case            |
        | REV-046b | from a device   |

      Examples: Production is spared a further password
        | id       | case            |
        | REV-046a | from a password |

    @REV-050 @should @rfc7009-2.1 @productionSafe
    Scenario: Revoking a refresh token ends the access token that came with it
      Given an app holds a refresh token for a user
      When the app revokes that refresh token
      Then the token no longer works, if access tokens can be revoked at all

    @REV-051 @should @rfc7009-2.1
    Scenario Outline: Revoking any kind of refresh token ends its access token
      Given <holder> holds a refresh token <origin>
      When the app revokes that refresh token
      Then the token no longer works, if access tokens can be revoked at all

      @productionSafe
      Examples:
        | id       | case           | holder       | origin          |
        | REV-051a | a public app's | a public app | from a code     |
        | REV-051c | a device       | an app       | from a device   |

      Examples: Production is spared a further password
        | id       | case           | holder       | origin          |
        | REV-051b | a password     | an app       | from a password |

  Rule: A revocation reaches every API
    An API may check a JWT without asking the server. A revoked one then works there until it expires.

    @REV-100 @should @rfc7009-2.1 @rfc7009-3 @productionSafe
    Scenario: No API goes on taking a revoked JWT
      Given an app holds JWTs for the resources
      When the app revokes those tokens
      Then no resource takes them any more

    @REV-105 @must @rfc7009-2.1 @productionSafe
    Scenario: No API goes on taking a revoked opaque token
      Given an app holds opaque tokens for the resources
      When the app revokes those tokens
      Then no resource takes them any more

  Rule: A revocation ends nobody else's access
    One person who signs out of one app must not sign out others.

    @REV-110 @should @houseRule
    Scenario Outline: Revoking a refresh token spares the tokens of other grants
      Given an app holds a refresh token for a user
      And <bystander>
      When the app revokes that refresh token
      Then the other token still works

      Examples:
        | id       | case                 | bystander                               |
        | REV-110a | the user's other app | another app holds an access token for the same user |
        | REV-110b | the app's other user | the app holds an access token for another user      |

  Rule: A hint about the type of token is only a hint
    An app that gets it wrong must not be left with a live token.

    @REV-060 @must @rfc7009-2.1 @rfc7009-2.2 @productionSafe
    Scenario Outline: An access token is revoked whatever the hint
      Given an app holds an access token
      When the app revokes that token with the hint "<hint>"
      Then the token no longer works

      Examples:
        | id       | case            | hint               |
        | REV-060a | the wrong hint  | refresh_token      |
        | REV-060b | an unknown hint | grantcheck_unknown |
        | REV-060c | no hint         |                    |

    @REV-065 @must @rfc7009-2.1 @productionSafe
    Scenario: A refresh token is revoked despite the wrong hint
      Given an app holds a refresh token for a user
      When the app revokes that refresh token with the hint "access_token"
      Then the refresh token no longer works

    @REV-066 @must @rfc7009-2.1 @rfc7009-2.2 @productionSafe
    Scenario Outline: A refresh token is revoked without a hint that helps
      Given an app holds a refresh token for a user
      When the app revokes that refresh token with the hint "<hint>"
      Then the refresh token no longer works

      Examples:
        | id       | case            | hint               |
        | REV-066a | an unknown hint | grantcheck_unknown |
        | REV-066b | no hint         |                    |

    @REV-067 @should @rfc7009-2.1 @productionSafe
    Scenario Outline: Revoking a refresh token ends its access token whatever the hint
      Given an app holds a refresh token for a user
      When the app revokes that refresh token with the hint "<hint>"
      Then the token no longer works, if access tokens can be revoked at all

      Examples:
        | id       | case           | hint         |
        | REV-067a | the wrong hint | access_token |
        | REV-067b | no hint        |              |

  Rule: The answer is "done" whenever the token is dead
    An app that is signing someone out can do nothing useful with an error.

    @REV-070 @must @rfc7009-2.2 @productionSafe
    Scenario Outline: A revocation is answered with status 200
      Given an app is ready to revoke a token
      When <request>
      Then the request succeeds with status 200

      Examples:
        | id       | case             | request                                        |
        | REV-070a | a live token     | the app sends the request                      |
        | REV-070b | an unknown token | the app sends the request with a made-up token |
        | REV-070c | a revoked token  | the app sends the request a second time        |

    @REV-075 @must @rfc7009-2.2 @expiryWait @productionSafe
    Scenario: Revoking an expired token is answered with status 200
      Given an app holds a short-lived access token
      When the app revokes that token after its lifetime
      Then the request succeeds with status 200

  Rule: A bad request gets a standard error
    Apps handle these with the code that handles errors from the token endpoint.

    @REV-080 @must @rfc7009-2.2.1
    Scenario: A wrong secret is reported as an invalid client
      Given an app with a secret is ready to revoke its access token
      When the app sends the request with a wrong secret
      Then the error is "invalid_client"

    @REV-090 @must @rfc7009-2.2.1 @productionSafe
    Scenario: A request that names no token is reported as invalid
      Given an app is ready to revoke a token
      When the app sends the request without "token"
      Then the error is "invalid_request"
