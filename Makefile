# make            builds build/hauntpath, and never installs a package
# make run        gets any missing packages, builds and plays
# make test       the same for the tests; `make check` runs them without getting packages
# make corpus CORPUS=DIR, make bench CORPUS=DIR, make fuzz, make lint, make format
# make verdicts   judges a wide range of right and wrong programs
# make picture    draws docs/game.svg, which the README opens with
# make install, make uninstall, make dist, make clean

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
DATADIR ?= $(PREFIX)/share
MANDIR ?= $(DATADIR)/man
CFLAGS ?= -O2 -g
BUILD ?= build
FUZZ_SECONDS ?= 600
JOBS ?= $(shell nproc 2>/dev/null || getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1)

# zsh and dash leave the ~ in PREFIX=~/.local as it is.
at_home = $(if $(filter ~ ~/%,$(firstword $1)),$(HOME)$(patsubst ~%,%,$1),$1)
$(foreach name,PREFIX BINDIR DATADIR MANDIR DESTDIR BUILD CORPUS,\
	$(eval override $(name) := $$(call at_home,$$($(name)))))

VERSION := $(shell sed -n 's/.*HAUNTPATH_VERSION "\(.*\)"/\1/p' src/base/version.h)
WARNINGS = -Wall -Wextra -Wconversion -Wshadow -Wpedantic -Wstrict-prototypes -Wmissing-prototypes
CURSES_CFLAGS := $(shell pkg-config --cflags ncursesw 2>/dev/null | sed 's/-D_XOPEN_SOURCE=[0-9]*//')
CURSES_LIBS := $(shell pkg-config --libs ncursesw 2>/dev/null || \
	{ [ "$$(uname)" = Darwin ] && echo -lncurses || echo -lncursesw; })
CMOCKA_CFLAGS = $(shell pkg-config --cflags cmocka 2>/dev/null)
CMOCKA_LIBS = $(shell pkg-config --libs cmocka 2>/dev/null || echo -lcmocka)
# macOS and the BSDs show all of POSIX by default, and hide SIGWINCH if it is asked for by name.
POSIX := $(if $(filter Darwin DragonFly %BSD,$(shell uname)),,-D_XOPEN_SOURCE=700)
# The curses that comes with macOS hides its wide characters without this.
WIDE_CURSES := $(if $(filter Darwin,$(shell uname)),-D_XOPEN_SOURCE_EXTENDED)
LANGUAGE = -std=c11 $(POSIX) $(WIDE_CURSES) -DNCURSES_WIDECHAR=1 -Isrc
COMPILE = $(CC) $(LANGUAGE) $(CPPFLAGS) $(CFLAGS) -MMD -MP
LINK = $(CC) $(CFLAGS) $(LDFLAGS)
LIBS = $(CURSES_LIBS) -lm $(LDLIBS)
PACKAGES = CC='$(CC)' CPPFLAGS='$(CPPFLAGS)' sh .ci/packages

PROGRAM = $(BUILD)/hauntpath
LIBRARY = $(BUILD)/libhauntpath.a
LEVELS = $(wildcard levels/*.level)
PUZZLES = $(wildcard levels/puzzles/*.level)
LESSONS = $(wildcard levels/lessons/*.lesson)
STARTERS = $(wildcard src/tutor/starters/programs/*.*)
CAMERA = $(BUILD)/tests/picture/picture
SOURCES = $(wildcard src/*/*.c src/*/*/*.c)
OBJECTS = $(patsubst %.c,$(BUILD)/%.o,$(SOURCES)) $(BUILD)/builtin.o
SUPPORT = $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/support/*.c))
TESTS = $(patsubst %.c,$(BUILD)/%,$(wildcard tests/*/*_test.c))
SLOW_TESTS = $(foreach name,learners campaign blind monkey survival,$(filter %/$(name)_test,$(TESTS)))
FUZZERS = $(patsubst %.c,$(BUILD)/%,$(wildcard tests/fuzz/*_fuzz.c))
BENCHES = $(patsubst %.c,$(BUILD)/%,$(wildcard tests/bench/*_bench.c))
LEARNERS = $(patsubst %.c,$(BUILD)/%,$(wildcard tests/judge/programs/*.c))
C_FILES = $(wildcard src/*.c src/*/*.[ch] src/*/*/*.[ch] tests/*/*.[ch])

.PHONY: all run test check corpus fuzz fuzzers bench benches lint linted format install uninstall dist \
	picture verdicts clean have-curses
.SECONDARY:
.DELETE_ON_ERROR:

all: $(PROGRAM)

# These call make again, because the flags above were read before the packages arrived.
run:
	@$(PACKAGES) build
	@$(MAKE) --no-print-directory all
	@$(PROGRAM)

test:
	@$(PACKAGES) build test
	@$(MAKE) --no-print-directory check

# The suites run side by side, each into a log, and one reader prints the logs as they end.
check: $(PROGRAM) $(TESTS) $(CAMERA)
	@echo $(SLOW_TESTS) $(filter-out $(SLOW_TESTS),$(TESTS)) | HAUNTPATH=$(abspath $(PROGRAM)) \
		xargs -n 1 -P $(JOBS) sh -c '"$$1" >"$$1.log" 2>&1; echo $$? "$$1"' sh | { \
	passed=; while read -r status test; do \
		echo "== $$test"; cat $$test.log; [ $$status != 0 ] || passed="$$passed $$test "; \
	done; failed=; for test in $(TESTS); do \
		case $$passed in *" $$test "*) ;; *) failed="$$failed $$test" ;; esac; \
	done; $(CAMERA) | cmp -s - docs/game.svg || failed="$$failed docs/game.svg(make picture)"; \
	[ -z "$$failed" ] || { echo "FAILED:$$failed"; exit 1; }; echo "All suites passed."; }

corpus: $(PROGRAM) $(BUILD)/tests/corpus/corpus
	@[ -d "$(CORPUS)" ] || { echo "Usage: make corpus CORPUS=DIR (see docs/code.md)"; exit 2; }
	HAUNTPATH=$(abspath $(PROGRAM)) CORPUS=$(abspath $(CORPUS)) $(BUILD)/tests/corpus/corpus

verdicts: $(PROGRAM) $(LEARNERS)
	python3 tests/judge/matrix.py $(PROGRAM) $(BUILD)/tests/judge/programs/learner $(SWITCHES)

fuzz:
	@$(PACKAGES) build fuzz
	@$(MAKE) --no-print-directory fuzzers BUILD=$(BUILD)/fuzz CC=clang \
		CFLAGS='-O1 -g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all'
	sh tests/fuzz/run.sh $(BUILD)/fuzz $(FUZZ_SECONDS)

fuzzers: $(FUZZERS)

bench:
	@$(PACKAGES) build bench
	@$(MAKE) --no-print-directory benches
	sh tests/bench/run.sh $(abspath $(BUILD)) $(CORPUS)

benches: $(PROGRAM) $(BENCHES)

picture: $(CAMERA)
	$(CAMERA) >docs/game.svg

lint:
	@$(PACKAGES) build lint
	@$(MAKE) --no-print-directory linted

linted: $(patsubst %.c,$(BUILD)/%.tidy,$(filter %.c,$(C_FILES)))
	@clang-format --dry-run --Werror $(C_FILES) $(filter %.c,$(STARTERS))
	@mandoc -T lint docs/hauntpath.6

format:
	@clang-format -i $(C_FILES) $(filter %.c,$(STARTERS))

have-curses:
	@$(PACKAGES) --check build

$(PROGRAM): $(BUILD)/src/main.o $(LIBRARY)
	@echo "LINK $@"
	@$(LINK) -o $@ $^ $(LIBS)

# Appending with q keeps two files of one name from different folders, where r may drop one.
$(LIBRARY): $(OBJECTS)
	@rm -f $@
	@$(AR) qcs $@ $^

$(BUILD)/src/%.o: src/%.c | have-curses
	@mkdir -p $(@D)
	@echo "CC $<"
	@$(COMPILE) $(CURSES_CFLAGS) $(WARNINGS) -c -o $@ $<

$(BUILD)/builtin.c: src/level/embed.sh levels levels/puzzles levels/lessons $(LEVELS) $(PUZZLES) $(LESSONS) \
		$(STARTERS)
	@mkdir -p $(@D)
	@sh src/level/embed.sh levels $(STARTERS) >$@

$(BUILD)/builtin.o: $(BUILD)/builtin.c
	@$(COMPILE) -c -o $@ $<

$(BUILD)/tests/%.o: tests/%.c
	@mkdir -p $(@D)
	@echo "CC $<"
	@$(COMPILE) -Itests $(CMOCKA_CFLAGS) -Wall -Wextra -c -o $@ $<

$(TESTS) $(BUILD)/tests/corpus/corpus: %: %.o $(SUPPORT) $(LIBRARY)
	@$(LINK) -o $@ $^ $(CMOCKA_LIBS) $(LIBS)

# The judge starts these thousands of times, so they are built without the sanitizers in CFLAGS.
$(LEARNERS): $(BUILD)/%: %.c
	@mkdir -p $(@D)
	@$(CC) -O1 -Wall -Wextra -o $@ $<

$(filter $(BUILD)/tests/judge/%,$(TESTS)): | $(LEARNERS)

$(CAMERA): %: %.o $(BUILD)/tests/picture/svg.o $(LIBRARY)
	@$(LINK) -o $@ $^ $(LIBS)

$(FUZZERS): %: %.o $(BUILD)/tests/fuzz/exercise.o $(LIBRARY)
	@$(LINK) -fsanitize=fuzzer -o $@ $^ $(LIBS)

$(BUILD)/tests/bench/libtcod_bench: LDLIBS += -ltcod
$(BENCHES): %: %.o $(BUILD)/tests/bench/measure.o $(LIBRARY)
	@$(LINK) -o $@ $^ $(LIBS)

$(BUILD)/%.tidy: %.c .clang-tidy $(filter %.h,$(C_FILES))
	@mkdir -p $(@D)
	@echo "TIDY $<"
	@clang-tidy --quiet $< -- $(LANGUAGE) -Itests $(CURSES_CFLAGS) 2>$@.log || { cat $@.log; exit 1; }
	@touch $@

SHARE = $(DESTDIR)$(DATADIR)/hauntpath
COMPLETIONS = $(DESTDIR)$(DATADIR)/bash-completion/completions

install: $(PROGRAM)
	install -d "$(DESTDIR)$(BINDIR)" "$(DESTDIR)$(MANDIR)/man6" "$(COMPLETIONS)" \
		"$(SHARE)/examples/puzzles" "$(SHARE)/examples/lessons"
	install -m 755 $(PROGRAM) "$(DESTDIR)$(BINDIR)/hauntpath"
	install -m 644 docs/hauntpath.6 "$(DESTDIR)$(MANDIR)/man6/hauntpath.6"
	install -m 644 src/cli/completion.bash "$(COMPLETIONS)/hauntpath"
	install -m 644 levels/*.level "$(SHARE)/examples"
	install -m 644 levels/puzzles/*.level "$(SHARE)/examples/puzzles"
	install -m 644 levels/lessons/*.lesson "$(SHARE)/examples/lessons"

# Only what install put there goes: with PREFIX=~/.local, a user's own levels share the folder.
uninstall:
	rm -f "$(DESTDIR)$(BINDIR)/hauntpath" "$(DESTDIR)$(MANDIR)/man6/hauntpath.6" "$(COMPLETIONS)/hauntpath"
	@for file in $(LEVELS) $(PUZZLES) $(LESSONS); do rm -f "$(SHARE)/examples/$${file#levels/}"; done
	@rmdir "$(SHARE)/examples/puzzles" "$(SHARE)/examples/lessons" \
		"$(SHARE)/examples" "$(SHARE)" 2>/dev/null || true

dist:
	@rm -rf $(BUILD)/hauntpath-$(VERSION)
	@mkdir -p $(BUILD)/hauntpath-$(VERSION)
	cp -R src levels tests docs Makefile README.md .ci .clang-format .clang-tidy .gitignore \
		$(BUILD)/hauntpath-$(VERSION)
	cd $(BUILD) && tar -czf hauntpath-$(VERSION).tar.gz hauntpath-$(VERSION)
	@rm -rf $(BUILD)/hauntpath-$(VERSION)

clean:
	rm -rf $(BUILD)

-include $(wildcard $(BUILD)/src/*.d $(BUILD)/src/*/*.d $(BUILD)/src/*/*/*.d $(BUILD)/tests/*/*.d)
