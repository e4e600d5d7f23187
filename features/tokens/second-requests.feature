Feature: An app's second token of its own
  A server may hand an app the token that it already has, if that token is what the app now asks for.

  Rule: A token is not handed out again for another request
    The app would call an API with a token that was made for another, and have no way to get the right one.

    @SCO-132 @core @should @houseRule
    Scenario: A request for another scope does not get the first token's
      Given an app holds an access token of its own
      And an app may ask for scopes from its own credentials
      When the app asks for a less usual scope
      Then its token does not have other scopes in place of that one

    @RES-026 @extensions @should @rfc8707-2
    Scenario: A request for another resource does not get the first token
      Given an app is ready to ask for a token for one of two resources from its own credentials
      And the same request has worked once
      When the app sends the request for the other resource
      Then any token that comes is for that other resource
