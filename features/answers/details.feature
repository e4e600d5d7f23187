@oidc @last
Feature: Every detail of a user in the run
  The name and the email address in each ID token and userinfo answer are traced back to the user who logged in.

  Rule: The details beside a user's identifier are that user's
    Many apps find an account by its email address, and a server may keep details with the app or the browser.

    # Test accounts may have each other's names in their details, so this only warns.
    @ANS-175 @should @houseRule
    Scenario: No user gets another user's name or email address
      Given two users have let an app read their details
      When all the server's answers in this run are taken together
      Then no user's details name another user
