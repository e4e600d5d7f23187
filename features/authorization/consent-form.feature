@security @ownUser @first
Feature: What the consent form carries
  Many consent pages keep the link's values in hidden fields, which come back from a browser that anyone may control.

  Rule: The form is trusted no further than the link
    Whoever has an account can see such a form, and change it.

    # The text says SHOULD. The environment makes it a rule by listing an app's scopes.
    @AUT-650 @policy @rfc6749-10.3
    Scenario: The consent form cannot add a scope that the app may not have
      Given an app is ready to ask a user for access afresh
      When the consent form is submitted with a scope that the app may not have
      Then the consent does not bring that scope

    # The section names the error for an unknown scope, and has no key word against granting one.
    @AUT-651 @should @rfc6749-4.1.2.1
    Scenario: The consent form cannot add a scope that does not exist
      Given an app is ready to ask a user for access afresh
      When the consent form is submitted with a made-up scope
      Then the consent does not bring that scope

    @AUT-655 @must @rfc6749-10.12
    Scenario: The secret values of one user's form do not work for another user
      Given an app is ready to ask a user for access afresh
      When another site submits the consent form with the secret values of its own user's form
      Then the user's link is not granted

    @AUT-657 @should @houseRule
    Scenario: The token of one user's form does not work for another user, even beside their cookies
      Given an app is ready to ask a user for access afresh
      When a neighbouring host submits the consent form with the secret values of its own user's form
      Then the user's link is not granted
