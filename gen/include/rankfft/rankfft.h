/* rankfft: Fourier transforms on rankings. This header includes all the others. */
#ifndef RANKFFT_RANKFFT_H
#define RANKFFT_RANKFFT_H

#include <rankfft/array.h>
#include <rankfft/analysis.h>
#include <rankfft/ballots.h>
#include <rankfft/band.h>
#include <rankfft/character_table.h>
#include <rankfft/characters.h>
#include <rankfft/options.h>
#include <rankfft/plan.h>
#include <rankfft/report.h>
#include <rankfft/source.h>
#include <rankfft/space.h>
#include <rankfft/status.h>

#endif
