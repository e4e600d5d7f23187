@core @last
Feature: Every lifetime of the run
  Each grant, and a refresh, may read an access token's lifetime from another setting.

  Rule: A token lasts no longer than its app's tokens should
    The expiry scenarios cannot wait for a token that is given a day, and so would only skip it.

    @ANS-192 @should @houseRule
    Scenario: No refresh brings a much longer lifetime than its grant began with
      Given apps with short and with usual lifetimes have refreshed their tokens
      When all the server's answers in this run are taken together
      Then no refresh states a lifetime far beyond that of its first token
