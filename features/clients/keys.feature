@extensions
Feature: An app's key, wherever it counts
  An app that signs its requests is checked in several places, and may register and replace its key by itself.

  Rule: A signature is not enough at any endpoint
    A JWT that was made for another server, or long ago, has a good signature too.

    @JWT-050 @must @rfc7523-3
    Scenario Outline: A JWT is held to its audience and its expiry at each endpoint
      Given an app that proves itself by a private key is about to <errand>
      When the app authenticates with a JWT <flaw>
      Then the request is refused

      Examples:
        | id       | case                          | errand              | flaw               |
        | JWT-050a | expired, for a code           | exchange a code     | that has expired   |
        | JWT-050b | for another server, to refresh | use a refresh token | for another server |
        | JWT-050c | expired, to push              | push a request      | that has expired   |
        | JWT-050d | for another server, to push   | push a request      | for another server |

      @ownUser
      Examples:
        | id       | case                          | errand           | flaw               |
        | JWT-050e | expired, to revoke            | revoke its token | that has expired   |
        | JWT-050f | for another server, to revoke | revoke its token | for another server |

    @JWT-055 @must @rfc7523-3
    Scenario Outline: A stale or stray JWT learns nothing about a token
      Given an app that proves itself by a private key is about to ask about its token
      When the app authenticates with a JWT <case>
      Then the token is not reported as active

      Examples:
        | id       | case               |
        | JWT-055a | that has expired   |
        | JWT-055b | for another server |

    @JWT-060 @should @oidc-core-9
    Scenario Outline: A JWT works once, wherever it is sent
      Given an app that proves itself by a private key is about to <errand>
      When the app authenticates with a JWT that it has used <where> before
      Then the request is refused

      Examples:
        | id       | case                      | errand         | where       |
        | JWT-060a | twice to push             | push a request | there       |
        | JWT-060b | for a token, then to push | push a request | for a token |

      @ownUser
      Examples:
        | id       | case            | errand           | where |
        | JWT-060c | twice to revoke | revoke its token | there |

    @JWT-065 @should @oidc-core-9
    Scenario: A used JWT learns nothing about a token
      Given an app that proves itself by a private key is about to ask about its token
      When the app authenticates with a JWT that it has used there before
      Then the token is not reported as active

    @JWT-070 @should @oidc-core-9 @serial
    Scenario: A JWT works once even when requests race
      Given an app that proves itself by a private key is about to get a token
      When the app sends 6 such requests at once, all with one JWT
      Then that JWT brings one token at most

  Rule: An app that registers a key is known by that key
    It has no secret, so nothing else stands between its codes and a thief.

    @REG-100 @must @rfc7591-2 @rfc7591-3.2.1 @ownUser
    Scenario: The registered key works
      Given an app has registered itself with a key, and is ready to exchange a code
      When the app sends the request
      Then the request succeeds

    @REG-105 @must @rfc7523-3 @ownUser
    Scenario Outline: Nothing stands in for the registered key
      Given an app has registered itself with a key, and is ready to exchange a code
      When the app sends the request with <case>
      Then the request is refused

      Examples:
        | id       | case                      |
        | REG-105a | a forged JWT              |
        | REG-105b | its id but no credentials |

    @REG-110 @must @rfc7592-2.2 @ownUser
    Scenario: A key that the app has replaced no longer works
      Given an app has registered itself with a key, and is ready to exchange a code
      And the app has used that key, and then replaced it
      When the app sends the request with its old key
      Then the request is refused
