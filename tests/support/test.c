#include "support/test.h"

#include "base/files/file.h"
#include "base/files/path.h"
#include "base/memory.h"
#include "level/formats/native.h"

#include <locale.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct Kept {
    void *block;
    bool is_source;
    struct Kept *next;
} Kept;

static Kept *kept;
static char project[4096];
static char sandbox[32];

static void *keep_block(void *block, bool is_source)
{
    kept = memory_copy(&(Kept){block, is_source, kept}, 1, sizeof *kept);
    return block;
}

const char *keep(char *string)
{
    return keep_block(string, false);
}

PRINTF_LIKE(1, 0) static const char *text_of_list(const char *format, va_list arguments)
{
    char *text = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&text, &length);
    vfprintf(stream, format, arguments);
    fclose(stream);
    return keep(text);
}

const char *text_of(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *text = text_of_list(format, arguments);
    va_end(arguments);
    return text;
}

void check_contains(const char *text, const char *part, bool is_wanted, const char *file, int line)
{
    if ((strstr(text, part) != NULL) != is_wanted) {
        fprintf(stderr, "Expected %s\"%s\" in:\n%s\n", is_wanted ? "" : "no ", part, text);
        _fail(file, line);
    }
}

static int run_script(const char *script)
{
    const pid_t child = fork();
    if (child == 0) {
        execl("/bin/sh", "sh", "-c", script, (char *)NULL);
        _exit(127);
    }
    int status = 0;
    waitpid(child, &status, 0);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

static bool set_up_process(void)
{
    static const char *const unwanted[] = {"XDG_STATE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME",
                                           "NO_COLOR", "TMUX"};
    for (size_t i = 0; i < COUNT_OF(unwanted); i++) {
        unsetenv(unwanted[i]);
    }
    const char *locale = setlocale(LC_CTYPE, "C.UTF-8") != NULL ? "C.UTF-8" : "en_US.UTF-8";
    setlocale(LC_CTYPE, locale);
    setenv("LC_ALL", locale, 1);
    setenv("SHELL", "/bin/sh", 1);
    const char *program = getenv("HAUNTPATH");
    const char *folder =
        keep(path_beside(keep(path_absolute(program != NULL ? program : "build/hauntpath")), ""));
    const char *path = getenv("PATH");
    setenv("PATH", text_of("%s:%s", folder, path != NULL ? path : "/usr/bin:/bin"), 1);
    return getcwd(project, sizeof project) != NULL;
}

int sandbox_enter(void **state)
{
    (void)state;
    snprintf(sandbox, sizeof sandbox, "/tmp/hauntpath-XXXXXX");
    const bool is_ready =
        (project[0] != '\0' || set_up_process()) && mkdtemp(sandbox) != NULL && chdir(sandbox) == 0;
    return is_ready ? setenv("HOME", sandbox, 1) : -1;
}

int sandbox_leave(void **state)
{
    (void)state;
    /* A tmux server that the test started listens on a socket in its sandbox. */
    const int status =
        run_script(text_of("cd %s && { [ ! -S tmux ] || tmux -S tmux kill-server 2>/dev/null; cd "
                           "/; chmod -R u+w %s; rm -rf %s || rm -rf %s; }",
                           sandbox, sandbox, sandbox, sandbox));
    while (kept != NULL) {
        Kept *next = kept->next;
        if (kept->is_source) {
            source_free(kept->block);
        }
        free(kept->block);
        free(kept);
        kept = next;
    }
    return chdir(project) | status;
}

const char *project_path(const char *name)
{
    return text_of("%s/%s", project, name);
}

const char *read_text(const char *path)
{
    Buffer bytes = {0};
    Error error;
    if (!file_read(path, &bytes, &error)) {
        fail_msg("%s", error.message);
    }
    return keep(buffer_take(&bytes));
}

const char *builtin_text(const char *name)
{
    const Builtin *builtin = source_find_builtin(name);
    assert_non_null(builtin);
    return text_of("%.*s", (int)builtin->length, (const char *)builtin->bytes);
}

void write_text(const char *path, const char *text)
{
    assert_true(path_make_parents(path, &(Error){{0}}));
    FILE *file = fopen(path, "w");
    assert_non_null(file);
    fputs(text, file);
    assert_int_equal(fclose(file), 0);
}

Source *source_of(const char *text)
{
    Source *source = keep_block(memory_alloc(1, sizeof *source), true);
    source_open_bytes(source, "test", text, strlen(text));
    return source;
}

const Level *level_of(const char *text)
{
    const Source *source = source_of(text);
    assert_lacks(problems_of(source), "error:");
    return &source->level;
}

const char *problems_of(const Source *source)
{
    char *text = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&text, &length);
    source_print_report(source, stream);
    fclose(stream);
    return keep(text);
}

const char *canonical(const Level *level)
{
    Buffer text = {0};
    format_write(level, WRITE_CANONICAL, &text);
    return keep(buffer_take(&text));
}

const char *as_authored(const Level *level)
{
    Buffer text = {0};
    format_write(level, WRITE_AS_AUTHORED, &text);
    return keep(buffer_take(&text));
}

Outcome shell(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *command = text_of_list(format, arguments);
    va_end(arguments);
    const char *out = text_of("%s/.out", sandbox);
    const char *err = text_of("%s/.err", sandbox);
    const int status = run_script(text_of("{ %s\n} </dev/null >%s 2>%s", command, out, err));
    return (Outcome){status, read_text(out), read_text(err)};
}
