@extensions
Feature: Tokens that are bound to a key
  With DPoP, a stolen token is useless without the app's private key.

  Rule: A token is bound only on a sound proof
    The proof is all that shows who holds the key.

    @DPO-010 @must @rfc9449-5 @rfc9449-6
    Scenario: An app that has to prove its key gets a bound token
      Given an app that has to prove its key is ready to ask for a token
      When the app sends the request
      Then the token is of the type DPoP

    @DPO-015 @should @rfc9449-4.3
    Scenario: A proof may spell the address in another way
      Given an app with a proof key is ready to ask for a token
      When the app sends the request with a proof that has the scheme and host in capitals
      Then the request succeeds

    @DPO-020 @must @rfc9449-4.3 @rfc9449-5
    Scenario Outline: A bad proof brings no token
      Given an app with a proof key is ready to ask for a token
      When the app sends the request with a proof that <case>
      Then the request is refused

      Examples:
        | id       | case                         |
        | DPO-020a | is for another method        |
        | DPO-020b | is for another address       |
        | DPO-020c | is a day old                 |
        | DPO-020d | has no id                    |
        | DPO-020e | has the wrong type           |
        | DPO-020f | is not signed                |
        | DPO-020g | is signed with a foreign key |
        | DPO-020h | gives its private key away   |
        | DPO-020i | is dated a day ahead         |
        | DPO-020j | has no date                  |
        | DPO-020k | is for another path          |
        | DPO-020l | is signed with a shared key  |
        | DPO-020m | is no JWT |
        | DPO-020n | names no method |
        | DPO-020o | names no address |

    @DPO-023 @must @rfc9449-4.3
    Scenario: Two proofs at once bring no token
      Given an app with a proof key is ready to ask for a token
      When the app sends the request with two proofs
      Then the request is refused

    @DPO-025 @must @rfc9449-4.3 @rfc9449-5
    Scenario Outline: A forged proof brings no token by any grant
      Given an app with a proof key is ready to <case>
      When the app sends the request with a proof that is signed with a foreign key
      Then the request is refused

      Examples:
        | id       | case                |
        | DPO-025a | exchange a code     |
        | DPO-025b | use a refresh token |

    @DPO-026 @must @rfc9449-4.3 @rfc9449-8
    Scenario: A proof must hold the nonce that the server gave
      Given an app with a proof key and a nonce from the server is ready to ask for a token
      When the app sends the request with a proof that has a made-up nonce
      Then the request is refused

    @DPO-027 @must @rfc9449-11.3
    Scenario: Once the server has given a nonce, a proof cannot leave it out
      Given an app with a proof key and a nonce from the server is ready to ask for a token
      When the app sends the request with a proof that has no nonce
      Then the request is refused

    @DPO-028 @must @rfc9449-8
    Scenario: A wrong nonce is reported as such
      Given an app with a proof key and a nonce from the server is ready to ask for a token
      When the app sends the request with a proof that has a made-up nonce
      Then the error is "use_dpop_nonce", if a new nonce comes with it

    @DPO-029 @must @rfc9449-8 @rfc9449-8.1
    Scenario: The server gives one nonce at a time
      Given an app with a proof key and a nonce from the server is ready to ask for a token
      When the app sends the request with a proof that has a made-up nonce
      Then each nonce came alone, and has only the permitted characters

    @DPO-030 @must @rfc9449-5
    Scenario: A bad proof is reported as such
      Given an app with a proof key is ready to ask for a token
      When the app sends the request with a proof that is for another method
      Then the error is "invalid_dpop_proof"

    @DPO-040 @must @rfc9449-5.2
    Scenario: An app that has to prove its key cannot leave that out
      Given an app that has to prove its key is ready to ask for a token
      When the app sends the request with no proof
      Then the request is refused

    @DPO-045 @must @rfc9449-5.2
    Scenario Outline: It cannot leave that out for a user's tokens either
      Given an app that has to prove its key is ready to <case>
      When the app sends the request with no proof
      Then the request is refused

      Examples:
        | id       | case                |
        | DPO-045a | exchange a code     |
        | DPO-045b | use a refresh token |

  Rule: What was bound to a key stays bound to it
    A thief who cannot sign with the key tries another key, or none.

    @DPO-050 @must @rfc9449-5
    Scenario: A public app's refresh token is bound too
      Given a public app is ready to use a refresh token that is bound to its proof key
      When the app sends the request with a proof that comes from another key
      Then the request is refused

    @DPO-052 @must @rfc9449-5
    Scenario: A bound refresh token is worthless with no proof
      Given a public app is ready to use a refresh token that is bound to its proof key
      When the app sends the request with no proof
      Then the request is refused

    @DPO-054 @must @rfc9449-5
    Scenario: A refresh token is still bound after a refresh
      Given a public app is ready to use a refresh token that is bound to its proof key, after one refresh
      When the app sends the request with a proof that comes from another key
      Then the request is refused

    # The section says that such a token is not bound, and has no key word for it.
    @DPO-056 @should @rfc9449-5
    Scenario: A confidential app may change its key between refreshes
      Given a confidential app is ready to use a refresh token that came with a bound token
      When the app sends the request with a proof that comes from another key
      Then the request succeeds

    @DPO-060 @must @rfc9449-10
    Scenario: A code that was bound to a key needs that key
      Given an app is ready to exchange a code that is bound to its proof key
      When the app sends the request with a proof that comes from another key
      Then the request is refused

    @DPO-062 @must @rfc9449-10
    Scenario: A bound code is worthless with no proof
      Given an app that need not prove its key is ready to exchange a code that it bound to one
      When the app sends the request with no proof
      Then the request is refused

    @DPO-065 @must @rfc9449-10.1
    Scenario Outline: A push binds the code too
      Given an app is ready to exchange a code that it bound by <case>
      When the app sends the request with a proof that comes from another key
      Then the request is refused

      Examples:
        | id       | case                               |
        | DPO-065a | pushing the fingerprint of its key |
        | DPO-065b | pushing with a proof               |

    @DPO-067 @must @rfc9449-10.1
    Scenario Outline: The proof of a push is checked
      Given an app is ready to push a request with the fingerprint of its key and a proof
      When the app sends the request with a proof that <case>
      Then the request is refused

      Examples:
        | id       | case                   |
        | DPO-067a | comes from another key |
        | DPO-067b | is for another address |

  Rule: An API takes a bound token only with its proof
    This is where a thief would use it.

    @DPO-100 @must @rfc9449-7.2
    Scenario: A bound token is no bearer token
      Given an app holds an access token that is bound to its proof key
      When the app calls the API with it as a bearer token
      Then the request is refused

    @DPO-105 @must @rfc9449-7.1
    Scenario: Naming the DPoP scheme is no proof
      Given an app holds an access token that is bound to its proof key
      When the app calls the API under the DPoP scheme with no proof
      Then the request is refused

    @DPO-110 @must @rfc9449-4.3 @rfc9449-7.1
    Scenario Outline: A bad proof opens nothing
      Given an app holds an access token that is bound to its proof key
      When the app calls the API with a proof that <case>
      Then the request is refused

      Examples:
        | id       | case                         |
        | DPO-110a | is for another method        |
        | DPO-110b | is for another address       |
        | DPO-110c | is a day old                 |
        | DPO-110d | has no id                    |
        | DPO-110e | has the wrong type           |
        | DPO-110f | is not signed                |
        | DPO-110g | is signed with a foreign key |
        | DPO-110h | comes from another key       |
        | DPO-110i | is for another token         |
        | DPO-110j | names no token               |
        | DPO-110k | is dated a day ahead         |
        | DPO-110l | is for another path          |
        | DPO-110m | has no date                  |
        | DPO-110n | gives its private key away   |
        | DPO-110o | is no JWT |
        | DPO-110p | names no method |
        | DPO-110q | names no address |

    @DPO-112 @must @rfc9449-4.3
    Scenario: Two proofs at once open nothing
      Given an app holds an access token that is bound to its proof key
      When the app calls the API with two proofs
      Then the request is refused

    @DPO-115 @must @rfc9449-7.1 @rfc9449-7.2
    Scenario Outline: The user's details need the proof as any API does
      Given an app holds a token for userinfo that is bound to its proof key
      When the app calls the API <how>
      Then the request is refused

      Examples:
        | id       | case              | how                                      |
        | DPO-115a | as a bearer token | with it as a bearer token                |
        | DPO-115b | no proof          | under the DPoP scheme with no proof      |
        | DPO-115c | another key       | with a proof that comes from another key |

    @DPO-116 @should @rfc9449-7.1 @oidc-core-5.3
    Scenario: A bound token opens the user's details with its proof
      Given an app has signed a user in with a proof key
      When the app asks who the user is, with that token and its proof
      Then the request succeeds

    @DPO-118 @must @rfc9449-4.3
    Scenario: A proof fits its address whatever the query
      Given an app holds an access token that is bound to its proof key
      When the app calls the API with a query, which the proof leaves out
      Then the API does not hold that against the proof

    @DPO-120 @should @rfc9449-11.1
    Scenario: A proof works once
      Given an app holds an access token that is bound to its proof key
      When the app calls the API with a proof that was used before
      Then the request is refused

    @DPO-125 @should @rfc9449-11.1
    Scenario: A proof brings one token
      Given an app with a proof key is ready to ask for a token
      When the app asks for a token, and sends its proof again with a new request
      Then the request is refused

    @DPO-130 @should @rfc9449-7.1
    Scenario Outline: A refusal tells the app how to do better
      Given an app holds an access token that is bound to its proof key
      When the app calls the API with a proof that is for another method
      Then the refusal has a DPoP challenge with "<parameter>"

      Examples:
        | id       | case                    | parameter |
        | DPO-130a | what was wrong          | error     |
        | DPO-130b | the algorithms it takes | algs      |

    @DPO-140 @must @rfc9449-4.3 @rfc9449-9 @rfc9449-11.3
    Scenario Outline: An API that has given a nonce wants it back
      Given an app holds an access token that is bound to its proof key
      And the API has given the app a nonce
      When the app calls the API with a proof that <case>
      Then the request is refused

      Examples:
        | id       | case                |
        | DPO-140a | has a made-up nonce |
        | DPO-140b | has no nonce        |

    @DPO-145 @must @rfc9449-9
    Scenario: An API asks for its nonce with a challenge
      Given an app holds an access token that is bound to its proof key
      And the API has given the app a nonce
      When the app calls the API with a proof that has no nonce
      Then the refusal has status 401
      And the refusal has a DPoP challenge with "error"

  Rule: An API can learn that a token is bound
    Otherwise it takes the token from anyone.

    @DPO-200 @must @rfc9449-6.1 @rfc9449-6.2
    Scenario: The token's description names its key
      Given an app has been given a token that is bound to its proof key
      When an API looks up what the token is bound to
      Then it finds the fingerprint of the app's proof key

    # RFC 9449 §5 lets a server leave any access token unbound.
    @DPO-205 @should @houseRule
    Scenario: The token from a refresh is bound like the first
      Given an app has refreshed a token that is bound to its proof key
      When an API looks up what the token is bound to
      Then it finds the fingerprint of the app's proof key

    @DPO-210 @must @rfc9449-6.2
    Scenario: The description does not call it a bearer token
      Given an app has been given a token that is bound to its proof key
      When an API looks up what the token is bound to
      Then the type that it finds is DPoP
