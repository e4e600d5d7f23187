@oidc @ownUser
Feature: Logging in again
  Before a payment, an app demands a fresh login, and expects the user back after it.

  Rule: One login meets a demand for one
    A server that reads the demand anew after the login asks for ever, and the user never gets back to the app.

    # OpenID Connect Core says when a server must ask, and not when it must stop.
    @OID-270 @should @houseRule
    Scenario Outline: The user gets through after logging in again
      Given <app> has signed a user in
      When the user logs in again for a link with "<parameter>" set to "<value>"
      Then that login brings the app its code

      Examples:
        | id       | case                   | app                            | parameter | value |
        | OID-270a | on request             | an app                         | prompt    | login |
        | OID-270b | an age of zero         | an app                         | max_age   | 0     |
        | OID-270c | on a signed request    | an app that signs its requests | prompt    | login |
        | OID-270d | a signed age of zero   | an app that signs its requests | max_age   | 0     |

    @OID-272 @should @houseRule
    Scenario Outline: The user gets through after logging in again for a pushed request
      Given an app has signed a user in
      And the app pushes its request first
      When the user logs in again for a link with "<parameter>" set to "<value>"
      Then that login brings the app its code

      Examples:
        | id       | case           | parameter | value |
        | OID-272a | on request     | prompt    | login |
        | OID-272b | an age of zero | max_age   | 0     |
