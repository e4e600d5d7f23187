@extensions
Feature: Tokens for one API, at every visit
  A server has other code for a user who is signed in and for a second try, and the resource has to pass through all of it.

  Rule: The resource that a link names reaches its token
    Otherwise the app works for a new user, and gets no token or the wrong one for the others.

    @RES-060 @should @rfc8707-2 @ownUser
    Scenario Outline: A link brings a token for the same resource as at a first visit
      Given an app is ready to ask a user for access to one of two resources
      And <circumstance>
      When the user follows the link, and the app exchanges the code
      Then the token opens that resource alone, as at a first visit

      Examples:
        | id       | case                   | circumstance                              |
        | RES-060a | a returning user       | the user has given that app access before |
        | RES-060b | after a wrong password | the user mistypes the password at first   |

    @RES-062 @should @rfc8707-2 @rfc8707-2.2 @ownUser
    Scenario Outline: The code remembers its resource as at a first visit
      Given an app is ready to ask a user for access to one of two resources
      And <circumstance>
      When the user follows the link, and the app leaves the resource out of the exchange
      Then the token opens that resource alone, as at a first visit

      Examples:
        | id       | case                   | circumstance                              |
        | RES-062a | a returning user       | the user has given that app access before |
        | RES-062b | after a wrong password | the user mistypes the password at first   |
