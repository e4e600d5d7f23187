@security @ownUser @first
Feature: Allowing only some scopes
  A consent page may have a box for each scope, which the user can untick.

  Rule: A scope that the user unticked is not granted
    A box that changes nothing deceives the user.

    @AUT-640 @must @rfc6749-10.12
    Scenario: The token lacks an unticked scope
      Given a user has allowed an app its scopes, but unticked one of them
      When the app exchanges the code of that consent
      Then the token lacks the unticked scope

    @AUT-645 @must @rfc6749-6
    Scenario: A refresh does not bring an unticked scope back
      Given a user has allowed an app its scopes, but unticked one of them
      When the app exchanges the code of that consent, and refreshes for all that it asked for
      Then the token lacks the unticked scope

    # The user may have allowed that scope on an earlier day.
    @AUT-647 @should @houseRule
    Scenario: An unticked scope is not remembered as allowed
      Given a user has allowed an app its scopes, but unticked one of them
      When the app exchanges the code of that consent, and sends the same link again
      Then the token lacks the unticked scope
