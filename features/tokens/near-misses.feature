@core @ownUser
Feature: Exchanges that are nearly right
  Whoever has stolen a code tries what a loose comparison lets through, and what a failed try does to others.

  Rule: A code's address and challenge are compared whole, with what was stored
    A comparison of the host, the path or the start alone lets a diverted code through.

    @TOK-462 @must @rfc6749-4.1.3
    Scenario: No address that is nearly the code's will do
      Given a confidential app can get codes
      When the app sends a code with each address that is nearly its own
      Then each of those tries is refused

    @PKC-036 @must @rfc7636-4.6
    Scenario: A challenge in the exchange does not replace the stored one
      Given an app has a code for a challenge
      When the app sends the request with another verifier, and the challenge of that one
      Then the request is refused

    @PKC-038 @must @rfc7636-4.6
    Scenario: A code for a plain challenge needs its verifier too
      Given an app has a code for a plain challenge
      When the app sends the request without "code_verifier"
      Then the request is refused

  Rule: Someone who cannot authenticate harms nothing
    Otherwise whoever finds a code or a used token in a log can shut its user out.

    @TOK-468 @should @houseRule
    Scenario: A try with a wrong secret does not use a code up
      Given an app with a secret is ready to exchange a code
      And a first try with a wrong secret has failed
      When the app sends the request
      Then the request succeeds

    # OAuth 2.1 §7.5.2 says so of a code. RFC 6749 does not say whose replay counts.
    @TOK-447 @should @houseRule
    Scenario Outline: A replay with a wrong secret ends no token
      Given an app with a secret holds a refresh token from <origin>
      When someone repeats the request that brought it, with a wrong secret
      Then the refresh token still works

      Examples:
        | id       | case                 | origin    |
        | TOK-447a | a used code          | a code    |
        | TOK-447b | a used refresh token | a refresh |
