@security @last @productionSafe
Feature: Every cookie of the run
  A server sets its cookies anew at a second login, at a consent and as a session goes on.

  Rule: A cookie that was guarded stays guarded
    One answer without the flag opens the session to scripts, or to plain HTTP, from then on.

    @ANS-430 @should @houseRule
    Scenario: No cookie loses HttpOnly or Secure when it is set again
      Given users have logged in, consented and approved devices
      When all the server's answers in this run are taken together
      Then each cookie that was set again kept its flags
