# SPDX-License-Identifier: GPL-2.0

KDIR ?= /lib/modules/$(shell uname -r)/build

.PHONY: modules clean install uninstall deb demo test soak lint bench fuzz coverage \
	matrix test-install

modules:
	@packaging/check-headers "$(KDIR)"
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

clean:
	if [ -d "$(KDIR)" ]; then $(MAKE) -C "$(KDIR)" M="$(CURDIR)" clean; fi
	rm -rf build

install uninstall deb:
	@packaging/$@

# PNG=file saves the panels as a picture.
demo:
	@tests/demo/run $(if $(PNG),--png "$(PNG)")

# ONLY="name ..." runs just those suites.
test:
	@tests/run $(ONLY)

soak:
	@tests/run tests/system/soak/*.sh

lint:
	@tests/lint

# ONLY="name ..." runs just those parts.
bench matrix:
	@tests/$@/run $(ONLY)

fuzz coverage:
	@tests/$@/run

test-install:
	@tests/overlays/try-setup
	@tests/install/run
