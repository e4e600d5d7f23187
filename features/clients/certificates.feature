@extensions
Feature: Apps that are known by a certificate
  With mutual TLS, the connection itself shows which app is calling.

  Rule: The certificate takes the place of the secret
    An app's id alone is public.

    @MTL-010 @must @rfc8705-2
    Scenario: The app's certificate brings a token
      Given an app that is known by its certificate is ready to ask for a token
      When the app sends the request
      Then the request succeeds

    @MTL-020 @must @rfc8705-2
    Scenario Outline: Nothing else does
      Given an app that is known by its certificate is ready to ask for a token
      When the app sends the request with <case>
      Then the request is refused

      Examples:
        | id       | case                      |
        | MTL-020a | no certificate            |
        | MTL-020b | another app's certificate |

    @MTL-022 @must @rfc8705-2 @rfc8705-2.1 @rfc8705-2.2
    Scenario Outline: A home-made certificate in the app's name is not the app's
      Given an app that is known by <case> is ready to ask for a token
      When the app sends the request with a lookalike certificate
      Then the request is refused

      Examples:
        | id       | case                            |
        | MTL-022a | a certificate from an authority |
        | MTL-022b | a self-signed certificate       |

    @MTL-025 @must @rfc8705-2
    Scenario Outline: The certificate is needed for every request
      Given an app that is known by its certificate is ready to <case>
      When the app sends the request with no certificate
      Then the request is refused

      Examples:
        | id       | case                           |
        | MTL-025a | use a refresh token            |
        | MTL-025b | push its authorization request |

    @MTL-026 @must @rfc8705-2
    Scenario: The app's id alone revokes nothing
      Given an app that is known by its certificate is ready to revoke its token
      When the app sends the request with no certificate
      Then the request is refused

    @MTL-027 @must @rfc8705-2
    Scenario: The app's id alone learns nothing about a token
      Given an app that is known by its certificate is ready to ask about its token
      When the app sends the request with no certificate
      Then the token is not reported as active

    @MTL-030 @must @rfc8705-2
    Scenario: A wrong certificate is reported as an invalid client
      Given an app that is known by its certificate is ready to ask for a token
      When the app sends the request with another app's certificate
      Then the error is "invalid_client"

  Rule: A bound token needs its certificate
    A thief has the token, but not the private key.

    @MTL-100 @must @rfc8705-3
    Scenario Outline: An API checks the certificate
      Given an app holds an access token that is bound to its certificate
      When the app calls the API with <case>
      Then the request is refused

      Examples:
        | id       | case                      |
        | MTL-100a | no certificate            |
        | MTL-100b | another app's certificate |
        | MTL-100c | a lookalike certificate   |

    @MTL-110 @must @rfc8705-3
    Scenario: A wrong certificate is reported as a bad token
      Given an app holds an access token that is bound to its certificate
      When the app calls the API with another app's certificate
      Then the refusal has status 401

    @MTL-115 @must @rfc8705-3
    Scenario: That refusal names its error
      Given an app holds an access token that is bound to its certificate
      When the app calls the API with another app's certificate
      Then the error is "invalid_token"

    @MTL-120 @should @rfc8705-4
    Scenario: A public app's refresh token needs its certificate too
      Given a public app is ready to use a refresh token that is bound to its certificate
      When the app sends the request with another app's certificate
      Then the request is refused

    @MTL-122 @should @rfc8705-4
    Scenario: That refresh token is worthless with no certificate
      Given a public app is ready to use a refresh token that is bound to its certificate
      When the app sends the request with no certificate
      Then the request is refused

    @MTL-124 @should @rfc8705-4
    Scenario: That refresh token is still bound after a refresh
      Given a public app is ready to use a refresh token that is bound to its certificate, after one refresh
      When the app sends the request with another app's certificate
      Then the request is refused

    @MTL-130 @should @rfc8705-3.1 @rfc8705-3.2
    Scenario: The token's description names its certificate
      Given an app has been given a token that is bound to its certificate
      When an API looks up what the token is bound to
      Then it finds the fingerprint of the app's certificate

    @MTL-132 @must @rfc8705-3.1
    Scenario: A fingerprint is written in the one way that an API compares
      Given an app has been given a token that is bound to its certificate
      When an API looks up what the token is bound to
      Then it finds the fingerprint of the app's certificate, if it finds one

    @MTL-135 @should @rfc8705-3.1 @rfc8705-3.2
    Scenario: The token from a refresh is bound like the first
      Given an app has refreshed a token that is bound to its certificate
      When an API looks up what the token is bound to
      Then it finds the fingerprint of the app's certificate
