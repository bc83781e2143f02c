import * as common from '@nestjs/common';
import * as rxjs from 'rxjs';
import { checkPeer } from '../../core/src/internal/nestjs.js';

// Nest 10 moved the cache to a package of its own.
checkPeer('nestjs', '@nestjs/common', '10', !('CacheModule' in common));
checkPeer('nestjs', 'rxjs', '7.2', 'concatMap' in rxjs);
