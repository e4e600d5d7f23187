@core @last
Feature: Every description of a token in the run
  Each token is traced back to the app, the user and the request that it came from, and compared with them.

  Rule: A token is what its app was told it is
    Each grant, and each refresh, may store its tokens with other code.

    @ANS-120 @must @rfc7662-2.2
    Scenario: Every introspection agrees with the token response
      Given tokens from each grant in use have been refreshed and introspected
      When all the server's answers in this run are taken together
      Then each introspection has the app, the scopes and the expiry of its token

    # RFC 6749 §4.4 lets an app act for a user by an earlier arrangement, so this only warns.
    @ANS-122 @should @houseRule
    Scenario: An app's own token names no user
      Given tokens from each grant in use have been refreshed and introspected
      When all the server's answers in this run are taken together
      Then no description of an app's own token names a user

    @ANS-125 @must @rfc7662-2.2
    Scenario: Every introspection has the standard form
      Given tokens from each grant in use have been refreshed and introspected
      When all the server's answers in this run are taken together
      Then each introspection is well formed

    @ANS-130 @should @rfc7662-2.2
    Scenario: No token that is not active is described
      Given an API has asked about good and bad tokens
      When all the server's answers in this run are taken together
      Then each answer about a token that is not active says nothing else

    @ANS-140 @must @rfc9068-2.2
    Scenario: Every standard JWT access token agrees with the token response
      Given tokens from each grant in use have been refreshed and introspected
      When all the server's answers in this run are taken together
      Then each standard JWT access token has its claims, and they are true

    @ANS-150 @must @rfc6749-6
    Scenario: Every refresh keeps to the scopes of its grant
      Given tokens from each grant in use have been refreshed and introspected
      When all the server's answers in this run are taken together
      Then each refresh states the scopes of its grant
