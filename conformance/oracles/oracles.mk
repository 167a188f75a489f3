# Recording answers from the real systems. See docs/recording.md.

REFERENCE ?= spark
COUNT ?= 10000
SEED ?= 1
RECORDING ?= $(BUILD_DIR)/oracles/$(REFERENCE)/vectors

ORACLES_PYTHON = PYTHONPATH=conformance PYTHONPYCACHEPREFIX='$(abspath $(BUILD_DIR))/oracles/cache' \
  tools/with-packages python3

# $(call given,OPTION,VARIABLE) is the option with the variable's value, if it has one.
given = $(if $($2),$1='$($2)')

.PHONY: record conformance-live recheck

record:
	@command -v python3 >/dev/null || tools/install-packages python3-venv
	@$(ORACLES_PYTHON) -m oracles '$(REFERENCE)' '$(RECORDING)' --count='$(COUNT)' \
	  --seed='$(SEED)' $(call given,--topics,TOPICS) $(call given,--cases,CASES) \
	  $(call given,--venv,VENV) $(addprefix --tzdata=,$(TZDATA))

conformance-live: record
	+@$(MAKE) --no-print-directory conformance VECTORS='$(RECORDING)'

recheck:
	@$(ORACLES_PYTHON) -m oracles.spark.recheck '$(REFERENCE)' $(VECTORS) \
	  $(call given,--venv,VENV) $(RECHECK_FLAGS)
