@core @last
Feature: Every valid grant of the run
  Scenarios start from codes and refresh tokens of many kinds. One that cannot get its tokens tests nothing, and shows a defect all the same.

  Rule: What the server has just issued is good
    A refusal that only one kind of app or grant meets would otherwise show as errors alone.

    # Only the scenario's own word says that the request was valid, so this only warns.
    @ANS-190 @should @houseRule
    Scenario: No valid code or refresh token is refused
      Given apps of each kind have exchanged codes and refreshed their tokens
      When all the server's answers in this run are taken together
      Then no scenario was stopped by the refusal of a valid code or refresh token
