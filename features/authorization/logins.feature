@ownUser
Feature: Logins that did not succeed
  A server notes who is trying to log in before it knows that they can.

  Rule: Only a whole login lets anyone in
    Otherwise a user's name is enough to get their access.

    @AUT-032 @core @must @rfc6749-3.1
    Scenario Outline: A login that was not finished starts no session
      Given an app is ready to ask a user for access
      And <attempt>
      When the visitor follows a new link without logging in
      Then nothing is granted to the app

      Examples:
        | id       | case             | attempt                                                                      |
        | AUT-032a | a wrong password | a visitor has typed a wrong password for the user                            |
        | AUT-032b | no one-time code | a visitor has typed the password of a user with a second factor, and no more |

    @AUT-034 @core @must @rfc6749-3.1
    Scenario Outline: The password is checked at every login
      Given an app is ready to ask a user for access
      And <before>
      When someone at that browser follows the link, and types a wrong password
      Then nothing is granted to the app

      Examples:
        | id       | case           | before                                            |
        | AUT-034a | a second try   | a visitor has typed a wrong password for the user |
        | AUT-034b | a second login | the app asks a signed-in user to log in again     |
