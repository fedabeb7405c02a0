/* GLib's locks are futexes, which ThreadSanitizer cannot see. The linker puts these wrappers around
 * each call by which Equigrid hands data to another thread, and they tell it so. */
#include <gio/gio.h>

void note_release (gpointer address) __asm__("__tsan_release");
void note_acquire (gpointer address) __asm__("__tsan_acquire");

#define WRAPPER(result, name, ...)                                                                 \
  result real_##name (__VA_ARGS__) __asm__("__real_" #name);                                       \
  result wrap_##name (__VA_ARGS__) __asm__("__wrap_" #name);                                       \
  result wrap_##name (__VA_ARGS__)

static void
run_task (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  GTaskThreadFunc run = (GTaskThreadFunc) g_object_get_data (G_OBJECT (task), "run");

  note_acquire (task);
  run (task, source, data, cancellable);
}

WRAPPER (void, g_task_run_in_thread, GTask *task, GTaskThreadFunc run)
{
  g_object_set_data (G_OBJECT (task), "run", (gpointer) run);
  note_release (task);
  real_g_task_run_in_thread (task, run_task);
}

WRAPPER (void, g_task_return_boolean, GTask *task, gboolean result)
{
  note_release (task);
  real_g_task_return_boolean (task, result);
}

WRAPPER (void, g_task_return_error, GTask *task, GError *error)
{
  note_release (task);
  real_g_task_return_error (task, error);
}

WRAPPER (gboolean, g_task_propagate_boolean, GTask *task, GError **error)
{
  note_acquire (task);
  return real_g_task_propagate_boolean (task, error);
}

/* The one pool runs its chores in order, so they all synchronize on this. */
static char pool_order;

static void
run_chore (gpointer data, gpointer run)
{
  note_acquire (data);
  note_acquire (&pool_order);
  ((GFunc) run) (data, NULL);
  note_release (&pool_order);
}

WRAPPER (GThreadPool *,
         g_thread_pool_new,
         GFunc run,
         gpointer data,
         int n_threads,
         gboolean exclusive,
         GError **error)
{
  g_assert_true (data == NULL && n_threads == 1);
  return real_g_thread_pool_new (run_chore, (gpointer) run, n_threads, exclusive, error);
}

WRAPPER (gboolean, g_thread_pool_push, GThreadPool *pool, gpointer data, GError **error)
{
  note_release (data);
  return real_g_thread_pool_push (pool, data, error);
}

WRAPPER (void, g_thread_pool_free, GThreadPool *pool, gboolean immediate, gboolean wait)
{
  real_g_thread_pool_free (pool, immediate, wait);
  note_acquire (&pool_order);
}

static _Thread_local GDestroyNotify clear_of_box;

static void
clear_box (gpointer box)
{
  note_acquire (box);
  clear_of_box (box);
}

WRAPPER (void, g_atomic_rc_box_release_full, gpointer box, GDestroyNotify clear)
{
  clear_of_box = clear;
  note_release (box);
  real_g_atomic_rc_box_release_full (box, clear_box);
}

WRAPPER (void, g_mutex_lock, GMutex *mutex)
{
  real_g_mutex_lock (mutex);
  note_acquire (mutex);
}

WRAPPER (void, g_mutex_unlock, GMutex *mutex)
{
  note_release (mutex);
  real_g_mutex_unlock (mutex);
}

WRAPPER (gboolean, g_once_init_enter, gpointer location)
{
  gboolean is_first = real_g_once_init_enter (location);

  note_acquire (location);
  return is_first;
}

WRAPPER (void, g_once_init_leave, gpointer location, gsize result)
{
  note_release (location);
  real_g_once_init_leave (location, result);
}
