@core @ownUser
Feature: An app's credentials, wherever it sends them
  An app authenticates for each grant and at four other endpoints. Each scenario goes to all that the environment offers.

  Rule: Credentials that work for one request work for all
    An app has only one way to authenticate, and cannot tell why a single endpoint turns it away.

    # The texts say how an app authenticates at each endpoint, and have no key word for the server.
    @CLI-400 @should @rfc6749-2.3
    Scenario Outline: An app is served wherever one that uses HTTP Basic is
      Given there are apps that prove themselves <case>
      When they send each request that they may, at each endpoint
      Then each of those requests is served

      Examples:
        | id       | case                    |
        | CLI-400a | by a secret in the body |
        | CLI-400b | by a JWT                |
        | CLI-400c | by a certificate        |

    @CLI-405 @should @rfc6749-2.3
    Scenario: HTTP Basic credentials are form-decoded at every endpoint
      Given there are apps that prove themselves by HTTP Basic
      When they send a request to each endpoint with their credentials form-encoded
      Then each of those requests is served

    @CLI-407 @should @rfc7523-2.2
    Scenario: A JWT alone names its app at every endpoint
      Given there are apps that prove themselves by a private key
      When they send a request to each endpoint with no id beside their JWT
      Then each of those requests is served

  Rule: Credentials that fail for one request fail for all
    A thief tries each kind of false credentials in each request, and needs only one to pass.

    # Unless safety is disposable, each request is sent with one kind only, so that no app is locked out.
    @CLI-410 @must @rfc6749-3.2.1
    Scenario Outline: No false credentials open any door
      Given there are apps that prove themselves <case>
      When each of their requests is sent with a range of false credentials
      Then none of those requests is served

      Examples:
        | id       | case                         |
        | CLI-410a | by HTTP Basic                |
        | CLI-410b | by a secret in the body      |
        | CLI-410c | by a private key             |
        | CLI-410d | by signing with their secret |
        | CLI-410e | by a certificate             |

    @CLI-415 @should @oidc-core-9 @expiryWait
    Scenario: A used JWT opens no grant, whichever key signed it
      Given there are apps that prove themselves by a JWT
      When each of their grants is sent with a JWT that brought a token some seconds before
      Then none of those requests is served
