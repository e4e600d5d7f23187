@extensions
Feature: Bound tokens on every path
  A token that is bound to a key or a certificate takes other code than a bearer token, at the server and at each API.

  Rule: A good proof makes up for nothing else
    It shows who holds the token, and not that the token is any good.

    @DPO-300 @must @rfc7009-2.1 @ownUser
    Scenario: A revoked bound token no longer works
      Given an app has used an access token with its proof
      When the app revokes that token
      Then the token no longer works

    @DPO-302 @must @rfc6749-7 @expiryWait
    Scenario: An expired bound token no longer works
      Given an app has used a short-lived access token with its proof
      When the access token's lifetime passes
      Then the token no longer works

    @DPO-304 @must @rfc6749-7 @ownUser
    Scenario: A bound token is held to its scope
      Given an app holds an access token that is bound to its proof key
      When the app calls the API with a bound token for another scope
      Then the request is refused

  Rule: There is no way to present a bound token without its key
    A thief tries each place and scheme that an API reads.

    @DPO-310 @must @rfc9449-7.2
    Scenario Outline: A bound token is no bearer token outside the header either
      Given an app holds an access token
      And a resource takes that token <case>
      When the app sends a bound token there, with no proof
      Then the request is refused

      Examples:
        | id       | case       |
        | DPO-310a | in the URL |
        | DPO-310b | in a form  |

    @DPO-312 @must @rfc9449-7.2
    Scenario: A stranger's proof does not make a bound token a bearer token
      Given an app holds an access token that is bound to its proof key
      When the app calls the API with it as a bearer token, beside a proof of another key
      Then the request is refused

    @MTL-200 @must @rfc8705-3
    Scenario: The user's details need the certificate as any API does
      Given an app holds a token for userinfo that is bound to its certificate
      When the app calls the API with no certificate
      Then the request is refused

  Rule: Each grant keeps the binding
    A grant that forgets it hands a thief a token that needs no key.

    @DPO-320 @must @rfc9449-5 @ownUser
    Scenario Outline: No bound refresh token works with no proof
      Given a public app is ready to use a refresh token <which>
      When the app sends the request with no proof
      Then the request is refused

      Examples:
        | id       | case          | which                                             |
        | DPO-320a | a replacement | that is bound to its proof key, after one refresh |
        | DPO-320b | a device's    | from a device, which is bound to its proof key    |

    @MTL-205 @must @rfc8705-2
    Scenario: The certificate is needed to exchange a code
      Given an app that is known by its certificate has a code to exchange
      When the app sends the request with no certificate
      Then the request is refused

    @MTL-210 @should @rfc8705-3.1 @rfc8705-3.2
    Scenario: An app's own token is bound like a user's
      Given an app has been given a token of its own that is bound to its certificate
      When an API looks up what the token is bound to
      Then it finds the fingerprint of the app's certificate
