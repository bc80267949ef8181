#define GUARD_ENABLED @ENABLED@
#define GUARD_BRAKING R(@BRAKING@) /* m/s2, of both vehicles */
#define GUARD_MARGIN R(@MARGIN@) /* m, left when both have stopped */
#define GUARD_DELAY R(@DELAY@) /* s, before the CAV brakes */
