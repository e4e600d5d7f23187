@core @last
Feature: Every challenge of the run
  A challenge tells an app which credentials to bring, and what was wrong with those that it brought.

  Rule: Any HTTP library can read any challenge
    An app that cannot read it does not know to get a new token.

    @ANS-300 @must @rfc6750-3 @rfc9110-11.6.1 @productionSafe
    Scenario: Every challenge is well formed
      Given apps have called the server and the resources with bad credentials
      When all the server's answers in this run are taken together
      Then each WWW-Authenticate header is well formed

    @ANS-310 @must @rfc6750-3 @productionSafe
    Scenario: Every refusal of a token has a challenge
      Given apps have called the server and the resources with bad credentials
      When all the server's answers in this run are taken together
      Then each 401 from a resource has a WWW-Authenticate header

  Rule: Every refusal of a token says what to do about it
    An app renews its token on 401 and invalid_token, and gives up on anything else.

    @ANS-320 @should @rfc6750-3.1 @productionSafe
    Scenario: Every refusal of a token names an error that fits its status
      Given apps have called the server and the resources with bad credentials
      When all the server's answers in this run are taken together
      Then each refusal of a token names an error that fits its status, if any does

    @ANS-330 @should @rfc6750-3.1
    Scenario: Every token that has ended is refused like any bad token
      Given tokens from each grant in use have been revoked
      When all the server's answers in this run are taken together
      Then each token that a resource no longer takes gets status 401 there
