# `make && make install && make installcheck` is plain PGXS and installs no packages.
# The targets in tools/make/develop.mk set up whatever they need. See docs/development.md.

PG_CONFIG ?= pg_config
BUILD_DIR ?= build
export BUILD_DIR

.DEFAULT_GOAL := all

include tools/make/sources.mk

PGXS := $(wildcard $(shell $(PG_CONFIG) --pgxs 2>/dev/null))
ifneq ($(PGXS),)
include tools/make/extension.mk
include tools/make/programs.mk
else
.PHONY: all install uninstall installcheck clean
all install uninstall installcheck:
	@tools/check-prerequisites '$(PG_CONFIG)' $(CXX)
clean:
	rm -rf $(BUILD_DIR)
endif

include tools/make/lint.mk
include tools/make/develop.mk
include fuzz/fuzz.mk
-include conformance/oracles/oracles.mk
