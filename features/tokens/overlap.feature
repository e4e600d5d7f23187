@core
Feature: Many requests at the same time
  Apps do not take turns, so a server has to answer several of them at once.

  Rule: A request that works alone works beside others
    A server that fails when requests overlap passes every test by hand, and fails on its first busy day.

    @OVL-010 @should @houseRule @productionSafe @last
    Scenario: Valid requests that overlap are all served
      Given an app can get tokens one at a time
      When the app asks for 6 tokens at the same time
      Then the server has failed no request of this run for overlapping with another

  Rule: Requests that overlap do not get each other's answers
    A value that two requests share shows one user's account to another, and only when the server is busy.

    @OVL-020 @oidc @must @oidc-core-5.3.2 @ownUser @serial
    Scenario: Users who are asked about at the same time are not mixed up
      Given userinfo tells the tokens of two users apart, one at a time
      When each of those tokens is asked about 4 times at once
      Then each answer names the user of its own token

    @OVL-030 @must @rfc7662-2.2 @ownUser @serial
    Scenario: Tokens that are inspected at the same time are not mixed up
      Given introspection tells the tokens of two users apart, one at a time
      When each of those tokens is asked about 4 times at once
      Then each answer names the user of its own token
