// Which keys are the window's, and which the browser's. SDL keeps from the browser most of the keys
// that it queues, so an event filter decides.
#pragma once

namespace pixellipse::page {

/// Leaves to the browser every key that the window does not use. Call it whenever SDL has started.
void share_keys();

/// Leaves all keys to the browser.
void give_up_keys();

}  // namespace pixellipse::page
