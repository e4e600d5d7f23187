@core @last @productionSafe
Feature: Every token response of the run
  Each grant, and each kind of app, may get its tokens from another part of the server.

  Rule: A token arrives in the same way, however it was asked for
    A cache or a library does not know which grant it came by.

    @ANS-100 @must @rfc6749-5.1
    Scenario: Every token response forbids caching
      Given apps have been given tokens by each grant in use
      When all the server's answers in this run are taken together
      Then each answer with a token forbids caches to store it

    @ANS-110 @must @rfc6749-5.1
    Scenario: Every token response has the standard form
      Given apps have been given tokens by each grant in use
      When all the server's answers in this run are taken together
      Then each answer with a token has the standard form

    @ANS-102 @must @rfc6749-5.1
    Scenario: Every token response forbids the oldest caches too
      Given apps have been given tokens by each grant in use
      When all the server's answers in this run are taken together
      Then each answer with a token forbids HTTP 1.0 caches too, if any does

    @ANS-103 @should @rfc6749-5.1
    Scenario: Every token response says how long its token lasts
      Given apps have been given tokens by each grant in use
      When all the server's answers in this run are taken together
      Then each answer with a token says how long it lasts, if any does

    # The section demands this of any answer with credentials, but is about the token endpoint.
    @ANS-105 @should @rfc6749-5.1
    Scenario: No cache keeps a device's code or a new app's secret
      Given apps have been given tokens by each grant in use
      When all the server's answers in this run are taken together
      Then each answer with a device's code or an app's secret forbids caches to store it
