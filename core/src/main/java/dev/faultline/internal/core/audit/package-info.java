/**
 * What an auditor would find. Each rule is one class, named in {@link
 * dev.faultline.internal.core.audit.Rules}; {@link dev.faultline.internal.core.audit.Audit} runs
 * them.
 */
package dev.faultline.internal.core.audit;
