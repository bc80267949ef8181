/* Each CAV's place among the followers. */
static const int FOLLOWER_OF[ECO_CAVS] = {@FOLLOWER_OF@};

#define MIN_COMMAND R(@MIN_COMMAND@) /* m/s2 */
#define MAX_COMMAND R(@MAX_COMMAND@) /* m/s2 */

@GUARD@

#define FALLBACK_GAP_GAIN R(@GAP_GAIN@) /* 1/s2 */
#define FALLBACK_SPEED_GAIN R(@SPEED_GAIN@) /* 1/s */
#define FALLBACK_STANDSTILL_GAP R(@STANDSTILL_GAP@) /* m */
#define FALLBACK_HEADWAY R(@HEADWAY@) /* s */

#define SLOPE_SPAN @SLOPE_SPAN@ /* samples over which an acceleration ahead is taken; 0 if none is used */

#define POWER_PIECES @POWER_PIECES@
#define POWER_PIECE_WIDTH R(@POWER_PIECE_WIDTH@) /* m/s */
static const real POWER_CUBICS[POWER_PIECES][4] = @POWER_CUBICS@;
