@core @last
Feature: Every ending of the run
  Tokens of each grant are revoked, replayed, swept and left to expire, and introspection has to know of it all.

  Rule: A token that has ended for one has ended for all
    An API that asks the server lets in whatever is called active.

    # Only a refusal elsewhere shows that the token has ended, so this only warns.
    @ANS-180 @should @rfc7662-4
    Scenario: No token that has ended is active
      Given tokens from each grant in use have been revoked
      When all the server's answers in this run are taken together
      Then no token that was refused after its end is reported as active
