/* A disk with no modes, syncing or locks, as FAT, CIFS or NFS can be: these replace the system's.
 */
#include "level/edit/document.h"
#include "profile/progress.h"
#include "support/test.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

static int sync_failure = EINVAL;

static int refuse(int failure)
{
    errno = failure;
    return -1;
}

/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): the system's are reserved. */
int fchmod(int descriptor, mode_t mode)
{
    (void)descriptor;
    (void)mode;
    return refuse(EPERM);
}

int fsync(int descriptor)
{
    (void)descriptor;
    return refuse(sync_failure);
}

int fcntl(int descriptor, int command, ...)
{
    (void)descriptor;
    (void)command;
    return refuse(ENOLCK);
}
/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */

static void paint(Document *document, char tile)
{
    edit_paint(&document->edit, (Point){2, 1}, tile);
    edit_end_step(&document->edit);
}

TEST(a_level_is_saved_but_a_real_failure_is_still_one)
{
    Document document;
    Error error;
    document_new(&document, "a.level");
    assert_true(document_save(&document, "a.level", &error));
    paint(&document, '7');
    assert_true(document_save(&document, "a.level", &error));
    paint(&document, '8');
    sync_failure = EIO;
    assert_false(document_save(&document, "a.level", &error));
    sync_failure = EINVAL;
    assert_contains(read_text("a.level"), "#P7 ");
    document_close(&document);
}

TEST(unsaved_work_is_kept_and_offered_once_its_editor_has_gone)
{
    Document document;
    Error error;
    Buffer trouble = {0};
    document_new(&document, NULL);
    paint(&document, '7');
    assert_true(document_protect(&document, &error));
    const char *copy = text_of("%s", document.recovery.path);
    document_close(&document);

    const char *of_another = keep(path_beside(copy, text_of("%ld-0.level", (long)getppid())));
    assert_int_equal(rename(copy, of_another), 0);
    assert_false(document_recover(&document, NULL, &trouble));
    assert_int_equal(rename(of_another, copy), 0);
    assert_true(document_recover(&document, NULL, &trouble));
    assert_contains(canonical(&document.edit.level), "#P7 ");
    document_close(&document);
}

TEST(progress_is_saved)
{
    Profile profile;
    profile_load(&profile);
    profile_record_lesson_state(&profile, "ripples", LESSON_PASSED);
    profile_free(&profile);
    assert_contains(read_text(".local/state/hauntpath/progress"), "lesson ripples: 1");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(a_level_is_saved_but_a_real_failure_is_still_one),
        CASE(unsaved_work_is_kept_and_offered_once_its_editor_has_gone),
        CASE(progress_is_saved),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
