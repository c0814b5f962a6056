import { unitySources } from '../../scripts/native-sources.cjs';
import { describeChecks } from './compiled.js';

// The addon's own objects, as compiling the whole core again would take minutes.
const objects = unitySources()
  .filter((path) => !path.startsWith('build-unity/binding'))
  .map((path) => `build/Release/obj.target/blockfit/${path.replace(/cpp$/, 'o')}`);

describeChecks('the stages of the default fit', { checkSources: ['test/native/stage_laws.cpp'], objects });
