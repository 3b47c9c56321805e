/**
 * What all routes share: how the model is spelled in JSON, and how an error is reported. Also the
 * routes that belong to no feature: health, the OpenAPI document and the web app's files.
 */
package dev.faultline.internal.server.http;
