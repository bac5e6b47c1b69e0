import { LiveTagger } from './live-tagger';
import { serve } from './serve';

serve(new LiveTagger());
