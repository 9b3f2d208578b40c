/* SPDX-License-Identifier: GPL-2.0 */
#undef TRACE_SYSTEM
#define TRACE_SYSTEM auxlcd

#if !defined(AUXLCD_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define AUXLCD_TRACE_H

#include <linux/tracepoint.h>

#include "../chips/chip.h"

TRACE_DEFINE_ENUM(AUXLCD_CHANGES);
TRACE_DEFINE_ENUM(AUXLCD_SLICE);
TRACE_DEFINE_ENUM(AUXLCD_REFRESH);
TRACE_DEFINE_ENUM(AUXLCD_COLD_START);

/* Each byte of an update, just before the bus gets them all */
TRACE_EVENT(auxlcd_insn,
	    TP_PROTO(unsigned int panel, const struct auxlcd_insn *insn),
	    TP_ARGS(panel, insn),
	    TP_STRUCT__entry(__field(unsigned int, panel)
			     __field(unsigned int, wait_us)
			     __field(u8, controller)
			     __field(u8, byte)
			     __field(bool, data)
			     __field(bool, nibble)),
	    TP_fast_assign(__entry->panel = panel;
			   __entry->wait_us = insn->wait_us;
			   __entry->controller = insn->second;
			   __entry->byte = insn->byte;
			   __entry->data = insn->data;
			   __entry->nibble = insn->nibble;),
	    TP_printk("lcd%u controller=%u %s=0x%02x wait_us=%u",
		      __entry->panel, __entry->controller,
		      __entry->data ? "data" : __entry->nibble ? "sync" : "instruction",
		      __entry->byte, __entry->wait_us));

/* The end of an update */
TRACE_EVENT(auxlcd_update,
	    TP_PROTO(unsigned int panel, enum auxlcd_scope scope, unsigned int bytes,
		     unsigned int time_us, int error),
	    TP_ARGS(panel, scope, bytes, time_us, error),
	    TP_STRUCT__entry(__field(unsigned int, panel)
			     __field(unsigned int, scope)
			     __field(unsigned int, bytes)
			     __field(unsigned int, time_us)
			     __field(int, error)),
	    TP_fast_assign(__entry->panel = panel;
			   __entry->scope = scope;
			   __entry->bytes = bytes;
			   __entry->time_us = time_us;
			   __entry->error = error;),
	    TP_printk("lcd%u scope=%s bytes=%u time_us=%u error=%d", __entry->panel,
		      __print_symbolic(__entry->scope,
				       { AUXLCD_CHANGES, "changes" },
				       { AUXLCD_SLICE, "restore" },
				       { AUXLCD_REFRESH, "restore" },
				       { AUXLCD_COLD_START, "cold-start" }),
		      __entry->bytes, __entry->time_us, __entry->error));

#endif

#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH core
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
