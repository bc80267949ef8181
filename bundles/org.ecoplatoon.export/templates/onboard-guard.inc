#define GUARD_BRAKING_AHEAD R(@BRAKING_AHEAD@) /* m/s2, the hardest that is assumed of the vehicle ahead */
#define GUARD_RESERVE R(@RESERVE@) /* m of a measured gap that are never used */
#define GUARD_SPEED_ERROR R(@SPEED_ERROR@) /* m/s, the most that a measured speed is off */
#define GUARD_RESPONSE_SHARE R(@RESPONSE_SHARE@) /* of the way to its command that the acceleration goes in a step */
#define GUARD_SLACK_SHARE R(@SLACK_SHARE@) /* of the spare distance that a step may use up */
