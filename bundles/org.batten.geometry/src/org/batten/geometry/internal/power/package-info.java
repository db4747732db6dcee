/** The power form of splines: conversion, fast evaluation and flattening. */
@NonNullByDefault
package org.batten.geometry.internal.power;

import org.eclipse.jdt.annotation.NonNullByDefault;
