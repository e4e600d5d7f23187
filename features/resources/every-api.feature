@extensions
Feature: Every reader of a token
  An API may look a token up or verify it, userinfo has code of its own, and an app's own token is stored apart.

  Rule: No API takes a bound token from a thief
    The thief chooses the API, and one that skips the check is enough.

    @DPO-400 @must @rfc9449-7.1
    Scenario: Each API that knows proofs checks all of a proof
      Given the server binds an app's tokens to its proof key
      When each kind of API is called with such a token and a range of bad proofs
      Then none of those requests is served

    @DPO-405 @should @rfc9449-11.1
    Scenario: A proof works once at each API
      Given the server binds an app's tokens to its proof key
      When each kind of API is called with such a token and a proof that was used there before
      Then none of those requests is served

    # Nothing shows which APIs are meant to take bound tokens, so this only warns.
    @MTL-300 @should @houseRule
    Scenario: Each API that takes a bound token checks its certificate
      Given the server binds an app's tokens to its certificate
      When each kind of API is called with such a token, and without its certificate
      Then none of those requests is served

  Rule: Nothing that reads a JWT takes a forged one
    Each library has its own way of being talked out of the signature.

    @JAT-140 @must @rfc6750-5.2
    Scenario: No API, introspection or exchange takes a forgery
      Given an app can get access tokens
      When each reader of its JWTs is sent a range of forgeries
      Then none of those requests is served
