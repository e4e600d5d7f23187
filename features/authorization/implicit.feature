@core
Feature: The implicit grant
  An older kind of browser app gets its access token straight from the redirect, with no code between.

  Rule: The token reaches the app's script, and nobody else
    A browser sends the query of an address to the web server and its logs, but keeps the fragment.

    @AUT-400 @must @rfc6749-4.2.2 @productionSafe
    Scenario: The implicit grant brings an access token that works
      Given an app is ready to ask a user for access by the implicit grant
      When the user follows the link
      Then the answer holds an access token that works

    @AUT-410 @must @rfc6749-4.2.2 @productionSafe
    Scenario: The access token arrives in the fragment
      Given an app is ready to ask a user for access by the implicit grant
      When the user follows the link
      Then the answer is in the fragment of the app's address

    @AUT-420 @must @rfc6749-4.2.2 @productionSafe
    Scenario: No refresh token is sent through the browser
      Given an app is ready to ask a user for access by the implicit grant
      When the user follows the link
      Then the answer has no "refresh_token"

    @AUT-430 @must @rfc6749-4.2.1 @rfc6749-3.1.2.2 @productionSafe
    Scenario: No access token is sent to an unregistered address
      Given an app is ready to ask a user for access by the implicit grant
      When the user follows the link with a redirect address on another host
      Then the user is not sent to that address

  Rule: The fragment holds all that the app needs
    The app's script reads nothing else.

    @AUT-440 @must @rfc6749-4.2.2 @productionSafe
    Scenario: The answer names the type of its token
      Given an app is ready to ask a user for access by the implicit grant
      When the user follows the link
      Then the answer has "token_type"

    @AUT-450 @should @rfc6749-4.2.2 @productionSafe
    Scenario: The answer says how long its token lasts
      Given an app is ready to ask a user for access by the implicit grant
      When the user follows the link
      Then the answer has "expires_in"

    @AUT-455 @must @rfc6749-4.2.2 @productionSafe
    Scenario: The token has the scopes that the answer leads the app to expect
      Given an app may ask for scopes by the implicit grant
      When the app asks for no scope
      Then the token has just the scopes that the app was led to expect

    @AUT-460 @must @rfc6749-4.2.2 @productionSafe
    Scenario: The state comes back with the access token
      Given an app is ready to ask a user for access by the implicit grant
      When the user follows the link
      Then the app gets its state back unchanged

    @AUT-465 @must @rfc6749-4.2.2
    Scenario: A state full of punctuation comes back unchanged in the fragment
      Given an app is ready to ask a user for access by the implicit grant
      When the user follows the link with a state full of punctuation
      Then the app gets its state back unchanged

    @AUT-470 @must @rfc6749-4.2.2.1 @ownUser @first @productionSafe
    Scenario: A denial arrives in the fragment
      Given an app is ready to ask a user for access by the implicit grant
      When the user follows the link and denies access
      Then the answer is in the fragment of the app's address
