static const int FOLLOWER_OF[ECO_CAVS] = {0, 2};

#define MIN_COMMAND R(-5)
#define MAX_COMMAND R(4)
#define GUARD_ENABLED 1
#define GUARD_BRAKING R(9)
#define GUARD_MARGIN R(1)
#define GUARD_DELAY R(0.2)
#define FALLBACK_GAP_GAIN R(0.2)
#define FALLBACK_SPEED_GAIN R(0.6)
#define FALLBACK_STANDSTILL_GAP R(2)
#define FALLBACK_HEADWAY R(1.7)
#define SLOPE_SPAN 1

/* 1 + v up to 10 m/s, and then 11 + (v - 10)^3. */
#define POWER_PIECES 2
#define POWER_PIECE_WIDTH R(10)
static const real POWER_CUBICS[POWER_PIECES][4] = {{1, 1, 0, 0}, {11, 0, 0, 1}};
