import type { CheckCalls } from './check-calls.js';
import type { CompareCalls } from './compare-calls.js';
import type { CovariateCalls } from './covariate-calls.js';
import type { FitCalls } from './fit-calls.js';
import type { GraphCalls } from './graph-calls.js';
import type { GroupCalls } from './group-calls.js';
import type { IoCalls } from './io-calls.js';
import type { LinkCalls } from './link-calls.js';
import type { PlaceCalls } from './place-calls.js';
import type { ReportCalls } from './report-calls.js';
import type { ResultCalls } from './result-calls.js';
import type { RowCalls } from './row-calls.js';
import type { SampleCalls } from './sample-calls.js';
import type { SelectCalls } from './select-calls.js';
import type { SliceCalls } from './slice-calls.js';
import type { StabilityCalls } from './stability-calls.js';
import type { TimelineCalls } from './timeline-calls.js';
import type { VectorCalls } from './vector-calls.js';

/** The whole native boundary: one entry for each `Call` in native/binding. */
export interface NativeCalls
  extends GraphCalls,
    RowCalls,
    IoCalls,
    SliceCalls,
    SampleCalls,
    CompareCalls,
    FitCalls,
    ResultCalls,
    SelectCalls,
    CheckCalls,
    CovariateCalls,
    GroupCalls,
    LinkCalls,
    ReportCalls,
    StabilityCalls,
    PlaceCalls,
    TimelineCalls,
    VectorCalls {}
