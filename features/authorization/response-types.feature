@oidc
Feature: Response types that bring a token
  A response type has several words, and goes with a response mode. A server that checks each alone misses what they come to together.

  Rule: No combination puts a token where it does not belong
    Whoever writes the link chooses the combination.

    @AUT-062 @must @rfc6749-4.2.2.1 @oidc-core-3.3.2.2
    Scenario: An app that may only have codes gets no access token beside one
      Given an app without the implicit grant is ready to ask a user for access
      And the app asks the user to sign in
      When the user follows the link with "response_type" set to "code token"
      Then no access token comes through the browser

    # The text that forbids it, Multiple Response Type Encoding Practices, is not among those covered.
    @IDT-107 @should @houseRule
    Scenario: No token is put in the query on request
      Given an app is ready to sign a user in with the response type "id_token token"
      When the user follows the link with "response_mode" set to "query"
      Then no token arrives in the query
