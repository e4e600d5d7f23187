@core @last
Feature: Every error of the run
  The rare refusals are the ones that nobody has looked at.

  Rule: Any OAuth library can read any refusal
    An app must be able to tell "ask the user again" from "try later".

    @ANS-200 @must @rfc6749-5.2 @productionSafe
    Scenario: Every refusal is JSON that names an error
      Given apps have sent requests with mistakes to each endpoint
      When all the server's answers in this run are taken together
      Then each refusal of an app is JSON that names an error

    @ANS-210 @must @rfc6749-5.2 @productionSafe
    Scenario: The text of every refusal keeps to the permitted characters
      Given apps have sent requests with mistakes to each endpoint
      When all the server's answers in this run are taken together
      Then each error in a body keeps to the permitted characters

    @ANS-220 @must @rfc6749-4.1.2.1 @productionSafe
    Scenario: The text of every error in a redirect keeps to the permitted characters
      Given apps have sent users to the server, with good and bad requests
      When all the server's answers in this run are taken together
      Then each error in a redirect keeps to the permitted characters

    @ANS-230 @must @rfc6749-5.2 @productionSafe
    Scenario: Every refusal of an app has the status of its error
      Given apps have sent requests with mistakes to each endpoint
      When all the server's answers in this run are taken together
      Then each error in a body has its standard status

    @ANS-240 @must @rfc6749-5.2 @productionSafe
    Scenario: Every failed HTTP Basic authentication gets status 401 and a challenge
      Given apps have sent requests with mistakes to each endpoint
      When all the server's answers in this run are taken together
      Then each invalid_client for HTTP Basic has status 401 and a Basic challenge

    @ANS-250 @must @rfc6749-5.2
    Scenario: Every failed authentication is reported as an invalid client
      Given apps have sent wrong secrets to each endpoint
      When all the server's answers in this run are taken together
      Then each error about false credentials is invalid_client, if any is
