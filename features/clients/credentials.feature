@core
Feature: Credentials count everywhere
  A server checks each kind of credential with other code, and often again at each endpoint. One gap is enough.

  Rule: No kind of app gets a token on false credentials
    A thief picks the app, the grant and the way of authenticating that are checked least.

    @CLI-200 @must @rfc6749-3.2.1
    Scenario Outline: A secret must be the app's own, and whole
      Given an app that proves itself <how> is about to <errand>
      When the app sends the request with <credentials>
      Then the request is refused

      Examples:
        | id       | case                                | how                     | errand              | credentials                    |
        | CLI-200a | half of it                          | by HTTP Basic           | get a token         | the first half of its secret   |
        | CLI-200b | in another case                     | by HTTP Basic           | get a token         | its secret in another case     |
        | CLI-200c | another app's                       | by HTTP Basic           | get a token         | another app's secret           |
        | CLI-200d | a wrong one, moved to the body      | by HTTP Basic           | get a token         | a made-up secret in the body   |
        | CLI-200e | a wrong one, moved to HTTP Basic    | by a secret in the body | get a token         | a made-up secret by HTTP Basic |
        | CLI-200f | an empty one in the body            | by a secret in the body | get a token         | an empty secret in the body    |
        | CLI-200g | a wrong one in the body, for a code | by a secret in the body | exchange a code     | a made-up secret in the body   |
        | CLI-200i | a made-up one, where it has none    | by a private key        | get a token         | a made-up secret by HTTP Basic |
        | CLI-200j | an empty one, where it has none     | by a private key        | get a token         | an empty secret in the body    |

      @ownUser
      Examples:
        | id       | case                                | how                     | errand              | credentials                    |
        | CLI-200h | a wrong one in the body, to refresh | by a secret in the body | use a refresh token | a made-up secret in the body   |

    @CLI-210 @must @rfc6749-2.2 @rfc6749-3.2.1
    Scenario Outline: No confidential app is taken for a public one
      Given an app that proves itself <how> is about to <errand>
      When the app sends the request with its id but no credentials
      Then the request is refused

      Examples:
        | id       | case                           | how                        | errand                                |
        | CLI-210a | for a code with no challenge   | by HTTP Basic              | exchange a code that has no challenge |
        | CLI-210b | one that posts its secret      | by a secret in the body    | get a token                           |
        | CLI-210c | one with a key, for a code     | by a private key           | exchange a code                       |
        | CLI-210d | one with a key, to refresh     | by a private key           | use a refresh token                   |
        | CLI-210e | one that signs with its secret | by signing with its secret | get a token                           |

    @CLI-215 @must @rfc6749-2.2
    Scenario Outline: An id alone opens no other grant
      Given <ready>
      When the app sends the request with its id but no credentials
      Then the request is refused

      Examples:
        | id       | case             | ready                                                           |
        | CLI-215a | a device's codes | an app with a secret on a device is ready to ask for its codes  |
        | CLI-215b | a token exchange | an app with a secret is ready to exchange a user's access token |

      @ownUser
      Examples:
        | id       | case             | ready                                                        |
        | CLI-215c | a device's token | an app with a secret on a device has been approved by a user |

    @CLI-220 @must @rfc7523-3
    Scenario Outline: A JWT is verified for each grant and each kind of key
      Given an app that proves itself <how> is about to <errand>
      When the app sends the request with <credentials>
      Then the request is refused

      Examples:
        | id       | case                     | how                        | errand              | credentials     |
        | CLI-220a | forged, for a code       | by a private key           | exchange a code     | a forged JWT    |
        | CLI-220b | forged, to refresh       | by a private key           | use a refresh token | a forged JWT    |
        | CLI-220c | under a wrong secret     | by signing with its secret | get a token         | a forged JWT    |
        | CLI-220d | with no secret behind it | by signing with its secret | get a token         | an unsigned JWT |

    @CLI-230 @must @rfc6749-4.1.3 @ownUser
    Scenario Outline: One app's key does not speak for another app
      Given an app with a secret is ready to exchange a code
      When an app with a private key signs a JWT, and names the first app <where>
      Then the request is refused

      Examples:
        | id       | case                 | where          |
        | CLI-230a | named beside the JWT | in the body    |
        | CLI-230b | named in the JWT     | as its subject |

  Rule: The other endpoints check credentials as the token endpoint does
    They end tokens, describe them, and start authorizations in the app's name.

    @CLI-240 @must @rfc7009-2.1
    Scenario Outline: False credentials revoke nothing
      Given an app that proves itself <how> is about to revoke its token
      When the app sends the request with <credentials>
      Then the token still works
      And the request is refused

      Examples:
        | id       | case                        | how                     | credentials                  |
        | CLI-240a | a wrong secret in the body  | by a secret in the body | a made-up secret in the body |
        | CLI-240b | a forged JWT                | by a private key        | a forged JWT                 |
        | CLI-240c | the id of an app with a key | by a private key        | its id but no credentials    |

    @CLI-250 @must @rfc7662-2.1
    Scenario Outline: False credentials learn nothing about a token
      Given an app that proves itself <how> is about to ask about its token
      When the app sends the request with <credentials>
      Then the token is not reported as active

      Examples:
        | id       | case                       | how                     | credentials                   |
        | CLI-250a | a wrong secret in the body | by a secret in the body | a made-up secret in the body  |
        | CLI-250b | a forged JWT               | by a private key        | a forged JWT                  |
        | CLI-250c | an empty secret            | by HTTP Basic           | an empty secret by HTTP Basic |

    @CLI-260 @must @rfc9126-2.1
    Scenario Outline: False credentials push no request
      Given an app that proves itself <how> is about to push a request
      When the app sends the request with <credentials>
      Then the request is refused

      Examples:
        | id       | case                       | how                     | credentials                  |
        | CLI-260a | a wrong secret in the body | by a secret in the body | a made-up secret in the body |
        | CLI-260b | a forged JWT               | by a private key        | a forged JWT                 |

  Rule: The credentials that brought a token can revoke it
    An app has only one way to authenticate.

    # The section tells the app to send them, and has no key word for the server.
    @CLI-265 @should @rfc7009-2.1 @ownUser
    Scenario Outline: An app can revoke however it authenticates
      Given an app that proves itself <case> is about to revoke its token
      When the app sends the request
      Then the app's credentials are accepted there
      And the token no longer works, if access tokens can be revoked at all

      Examples:
        | id       | case                       |
        | CLI-265a | by a secret in the body    |
        | CLI-265b | by a private key           |
        | CLI-265c | by signing with its secret |

  Rule: A good request does not vouch for the next one
    A server that remembers which apps have just authenticated lets anyone in who follows them.

    @CLI-270 @must @rfc6749-3.2.1
    Scenario: A wrong secret brings no token just after the right one did
      Given an app with a secret has just been able to get a token, and is about to again
      When the app sends the request with a wrong secret
      Then the request is refused

    @CLI-275 @must @rfc7009-2.1 @ownUser
    Scenario: A wrong secret revokes nothing just after the right one did
      Given an app with a secret has just been able to revoke its token, and is about to again
      When the app sends the request with a wrong secret
      Then the token still works
      And the request is refused
